using System;

namespace SwarmGenModels;

/// <summary>.NET's own bits depend on the processor or the operating system, so the last of them may differ.</summary>
internal sealed class InexactAttribute : Attribute;

/// <summary>Every lane runs this as soon as one needs to, and no lane can tell that it has run.</summary>
internal sealed class ForAllLanesAttribute : Attribute;
