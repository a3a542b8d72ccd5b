using Avalonia.Controls;
using Avalonia.Layout;
using EditorTooltips;
using EditorTooltips.Documents;
using EditorTooltips.Floating;
using EditorTooltips.Hosting;
using EditorTooltips.Plugins.Toolbar;
using EditorTooltips.Plugins.Tooltip;
using EditorTooltips.Positioning;

namespace Recipes;

/// <summary>
/// Streams a writer's text over the selection. The user can type elsewhere meanwhile, and the rewrite is one undo step.
/// </summary>
internal sealed class RewritePlugin(Writer write) : IEditorPlugin
{
    private static readonly TextStyle Look =
        new() { Background = ThemeResource.Brush("RewriteBackground", "#DDF4E4", "#1F4430") };

    public TrackedRanges<UndoGroup> Drafts { get; } = new("rewrites") { Style = _ => Look };

    public void Prepare(Ctx ctx)
    {
        Drafts.Prepare(ctx);
        ctx.AddItems(new ToolbarItem("rewrite", "Rewrite") { Action = Stream, Group = "rewrite" });
    }

    /// <summary>Ends the first draft. If it is still streaming, that stops too.</summary>
    public void Decide(EditorView view, bool accepted)
    {
        UndoGroup group = Drafts.All(view.State)[0].Value;
        view.Dispatch(view.State.CreateTransaction().Untrack(Drafts, group));
        if (!accepted)
            group.Revert();
    }

    private async void Stream(EditorView view)
    {
        UndoGroup group = view.BeginUndoGroup();
        SourceRange original = view.State.Selection.Range;
        view.Dispatch(view.State.CreateTransaction().Track(Drafts, original, group).Select(original.To));
        try
        {
            IAsyncEnumerable<string> chunks = write(view.State.Document.Text.GetText(original), default);
            await foreach ((int index, string chunk) in chunks.Where(chunk => chunk != "").Index())
            {
                if (view.IsClosed || Drafts.Find(view.State, group) is not { } draft)
                    return;

                int from = index == 0 ? draft.From : draft.To;
                view.Dispatch(view.State.CreateTransaction().Replace(from, draft.To, chunk).In(group)
                    .Untrack(Drafts, group).Track(Drafts, draft with { To = from + chunk.Length }, group));
            }
        }
        catch (Exception error)
        {
            view.Report(nameof(RewritePlugin), "rewriting", error);
        }
    }
}

internal sealed class RewritePage : Decorator
{
    public RewritePage(Writer write)
    {
        var rewrite = new RewritePlugin(write);
        var editor = new MarkdownEditor
        {
            Markdown = "# Rewrite\n\nThe rewrite here is scripted: no model runs, and it always says the same.\n\nSelect these words, and choose Rewrite.\n",
            Plugins = { rewrite },
        };
        editor.EditorCreating += (_, made) => made.UseTooltip("decision", view => new TooltipProviderOptions
        {
            Content = new FloatingSurface
            {
                Child = new StackPanel
                {
                    Orientation = Orientation.Horizontal,
                    Children = { Choice("Accept", () => rewrite.Decide(view, true)), Choice("Reject", () => rewrite.Decide(view, false)) },
                },
            },
            Debounce = TimeSpan.Zero,
            ShouldShow = (_, _) => rewrite.Drafts.All(view.State).Count > 0,
            Anchor = _ => TextAnchor.Of(view, rewrite.Drafts.All(view.State)[0].Range),
            Position = new TooltipPosition { Placement = Placement.BottomStart },
            Offset = 6,
        });
        Child = editor;
    }

    private static FloatingButton Choice(string label, Action act)
    {
        var button = new FloatingButton { Content = label };
        button.Click += (_, _) => act();
        return button;
    }
}
