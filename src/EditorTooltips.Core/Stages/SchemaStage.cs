using EditorTooltips.Documents;
using EditorTooltips.Hosting;

namespace EditorTooltips;

internal sealed class SchemaStage() : Stage("Schema", StageTimers.Schema, EditorTimers.SchemaReady)
{
    /// <summary>Most editors of an application have the same types, and can share the parsers made for them.</summary>
    private static readonly WeakReference<Schema?> LastMade = new(null);

    protected override void Inject(Ctx ctx) => ctx.Inject(EditorSlices.Syntax).Inject(EditorSlices.Schema);

    protected override ValueTask CompleteAsync(Ctx ctx, CancellationToken cancellation)
    {
        SyntaxType[]? current = null;
        Follow(ctx, EditorSlices.Syntax, specs =>
        {
            // A new look for a known type needs no new parse.
            SyntaxType[] types = TypesOf(specs);
            if (current is null || !types.SequenceEqual(current))
                ctx.Set(EditorSlices.Schema, SchemaOf(current = types));
        }, cancellation);
        return default;
    }

    /// <summary>A later type takes the place of an earlier one of its name.</summary>
    private static SyntaxType[] TypesOf(IReadOnlyList<SyntaxSpec> specs)
    {
        var byName = new OrderedDictionary<string, SyntaxType>(specs.Count);
        foreach (SyntaxSpec spec in specs)
            byName[spec.Type.Name] = spec.Type;
        return [.. byName.Values];
    }

    private static Schema SchemaOf(SyntaxType[] types)
    {
        if (LastMade.TryGetTarget(out Schema? last) && last.Types.SequenceEqual(types))
            return last;

        var made = new Schema(types);
        LastMade.SetTarget(made);
        return made;
    }
}
