using SwarmGen.Catalogue;

return await StudyProgram.RunAsync(args, AllStudies.From);
