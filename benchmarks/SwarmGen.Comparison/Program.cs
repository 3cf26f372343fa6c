using SwarmGen.Comparison;

try
{
    Command.Parse(args).Run();
    return 0;
}
catch (ComparisonException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 1;
}
