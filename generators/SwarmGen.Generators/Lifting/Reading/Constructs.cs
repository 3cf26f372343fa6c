using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using SwarmGen.Generators.Lifting.Tree;

namespace SwarmGen.Generators.Lifting.Reading;

/// <summary>Names the constructs of C# that do not lift, each with what to write instead.</summary>
internal static class Constructs
{
    public static Refusal Refuse(IOperation operation, SyntaxNode? at)
    {
        (string? name, string advice) = operation switch
        {
            IInvalidOperation => (null, ""),
            ITryOperation => ("'try'", "Replace 'try' with a test for the bad case"),
            IUsingOperation or IUsingDeclarationOperation => ("'using'", "Acquire the resource before the search"),
            ILockOperation => ("'lock'", "Remove it: an objective that only reads needs none"),
            IBranchOperation => ("'goto'", "Write it with branches and loops"),
            IAwaitOperation or IForEachLoopOperation => ("'await'", "Use 'MinimizeAsync' for work that waits"),
            IIsTypeOperation or ITypePatternOperation or IDeclarationPatternOperation or IRecursivePatternOperation
                or IConversionOperation { IsTryCast: true } => ("a test of type", "Make the test before the search"),
            IPatternOperation => ("this list pattern", "Test the length and the elements"),
            ITypeOfOperation => ("'typeof'", "Make the test before the search"),
            IEventAssignmentOperation or IEventReferenceOperation => ("an event", "Report from 'OnGeneration' instead"),
            ICoalesceAssignmentOperation => ("'??='", "Give the variable its value before the search"),
            IRangeOperation or IUnaryOperation => ("an 'Index' or 'Range' value", "Write it inside the brackets"),
            IConditionalOperation or ISimpleAssignmentOperation =>
                ("a 'ref' that is chosen or assigned again", "Choose an index, and read or store the element"),
            IConditionalAccessOperation => ("'?.' as a statement", "Write it as an 'if'"),
            IInterpolatedStringOperation or IInterpolatedStringHandlerCreationOperation =>
                ("formatting an object", "Format text outside the objective"),
            ITypeParameterObjectCreationOperation => ("'new()' of a type parameter", "Pass the object in"),
            IInlineArrayAccessOperation => ("an inline array", "Use 'stackalloc'"),
            IAddressOfOperation or ISizeOfOperation or { Syntax: FixedStatementSyntax }
                or { Kind: OperationKind.None } => ("unsafe code", "Use spans in place of pointers"),
            IDynamicInvocationOperation or IDynamicMemberReferenceOperation or IDynamicIndexerAccessOperation =>
                ("'dynamic'", "Give the value its real type"),
            _ => ($"'{operation.Syntax.GetFirstToken()}' here", "Write it with numbers, arrays, branches and loops"),
        };
        return name is null ? Refusal.Invalid(at) : Refusal.Unsupported(at, name, advice);
    }
}
