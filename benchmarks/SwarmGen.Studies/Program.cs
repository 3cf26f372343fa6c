using SwarmGen.Catalogue;

return await StudyProgram.RunAsync(args, data => AllStudies.From(data, Variant.NamedIn(args)));
