using Spectre.Console;
using SwarmGen.Studies;

return await new CommandLine(Catalogue.Studies, AnsiConsole.Console, Console.Error).InvokeAsync(args);
