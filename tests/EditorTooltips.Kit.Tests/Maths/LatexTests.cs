using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using EditorTooltips.Documents;
using EditorTooltips.Kit.Tests.Scenes;
using EditorTooltips.Plugins.Latex;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Maths;

public sealed class LatexTests
{
    private static readonly Schema WithMaths = new([.. Schema.Gfm.Types, MathNodes.Dollars, MathNodes.Fence]);

    private static readonly string[] UsualFormulas =
    [
        @"\dfrac{a}{b} + \tfrac12 + \binom{n}{k}",
        @"\int_0^\infty e^{-x^2}\,dx = \frac{\sqrt\pi}{2}",
        @"\left( \sum_{k=1}^n a_k b_k \right)^2 \leq \Big( \prod_i x_i \Big)",
        @"\begin{align*} a &= b \\ c &\implies d \end{align*}",
        @"\begin{equation} E = mc^2 \tag{1} \end{equation}",
        @"\begin{pmatrix} a & b \\ c & d \end{pmatrix} \begin{bmatrix} 1 \\ 2 \end{bmatrix}",
        @"f(x) = \begin{cases} 1 & \text{if } x \gt 0 \\ 0 & \text{else} \end{cases}",
        @"\boldsymbol{x} \in \mathbb{R}^n, \lVert x \rVert, \mathscr{L}, \operatorname*{argmax}_x",
        @"a \equiv b \pmod{n}, a \bmod b, \overrightarrow{v}, \boxed{x}",
        @"\textbf{a} \textit{b} \mathrm{d}x \{a\} 5\% \$ f'(x)",
        @"a \not= b, a \not\in B",
        @"\underbrace{a+b}_{n} \overbrace{c}^{m}",
        @"\overset{a}{=} \underset{b}{\max} \stackrel{c}{\to} \xrightarrow{f}",
        "a +\nb % a comment\n+ c",
    ];

    [Theory]
    [InlineData("a $x$, ($y$) **$z$** $a$$b$", "$x$ $y$ $z$ $a$ $b$")]
    [InlineData("$30 to $45, $5-$10, US$5 and 6$", "")]
    [InlineData(@"\$x$ $ y$ $z $", "")]
    [InlineData(@"$\$5$ a$`x`$b", @"$\$5$ $`x`$")]
    [InlineData("`$x$` $a `b$` c", "")]
    [InlineData("$30 or $x$", "$x$")]
    [InlineData("$$\nx\n$$\n\n$$\n\ny$$", "$$\nx\n$$")]
    [InlineData("~~~ math\nx\n~~~\n```mathematica\n$y$\n```", "~~~ math\nx\n~~~")]
    public void Maths_is_found_by_GitHubs_rules(string markdown, string formulas)
    {
        var document = MarkdownDocument.Parse(markdown, WithMaths);

        IEnumerable<string> found = document.NodesIn(new SourceRange(0, document.Length))
            .Where(node => node.Type == MathNodes.Dollars || node.Type == MathNodes.Fence)
            .Select(node => document.Text.GetText(node.Range));

        Assert.Equal(formulas, string.Join(' ', found));
    }

    [Theory]
    [InlineData(@"$a*b*<c\{$", @"<p><span class=""math"">$a*b*&lt;c\{$</span></p>")]
    [InlineData("> $$\n> x\n> $$", "<span class=\"math\">$$\nx\n$$</span>")]
    [InlineData("- ```math\n  a<b\n  ```", "<code class=\"language-math\">a&lt;b\n</code>")]
    public void The_export_keeps_a_formulas_text(string markdown, string html) =>
        Assert.Contains(html, MarkdownDocument.Parse(markdown, WithMaths).ToHtml(), StringComparison.Ordinal);

    [AvaloniaFact]
    public async Task The_usual_commands_are_drawn()
    {
        using SceneWindow scene = await OpenAsync();
        var failures = new Failures();
        foreach (string tex in UsualFormulas)
        {
            scene.Load($"‸a\n\n```math\n{tex}\n```");
            if (AutomationProperties.GetHelpText(scene.Named(tex)) is { } reason)
                failures.Add(tex, reason);
        }

        failures.AssertNone();
        Assert.Empty(scene.Failures);
    }

    [AvaloniaTheory]
    [InlineData(@"\nosuch", 1, @"\nosuch")]
    [InlineData(@"\frac{a", 1, "brace")]
    [InlineData("{", 3000, "deeply")]
    [InlineData(@"\sqrt", 700, "deeply")]
    [InlineData("x+\nx", 1100, "long")]
    public async Task A_wrong_formula_says_why(string piece, int count, string reason)
    {
        using SceneWindow scene = await OpenAsync();
        string tex = string.Concat(Enumerable.Repeat(piece, count));

        scene.Load($"‸a\n\n```math\n{tex}\n```");

        Assert.Contains(reason, AutomationProperties.GetHelpText(scene.Named(tex)), StringComparison.Ordinal);
    }

    [AvaloniaFact]
    public async Task Any_formula_is_drawn_or_says_why_not()
    {
        string[] pieces = """
            x 1 { } {} ^ _ & ' \\ \frac \sqrt [ ] \left( \right. \sum \limits \hat \text{ \color{red} \! \over
            \begin{matrix} \end{matrix} \begin{cases} \end{cases} \operatorname \kern-9em \overline 好 😀
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        using SceneWindow scene = await OpenAsync();
        var random = new Random(0);
        for (int page = 0; page < 30; page++)
        {
            string[] formulas = [.. Enumerable.Range(0, 20).Select(_ => string.Join(' ', random.GetItems(pieces, 4)))];

            scene.Load("‸a\n\n" + string.Join(", ", formulas.Select(tex => $"$`{tex}`$")));

            Assert.Empty(scene.Failures);
            Assert.All(formulas, tex => Assert.NotNull(scene.Named(tex)));
        }
    }

    [AvaloniaFact]
    public async Task Inline_maths_sits_on_the_baseline_in_the_texts_colour_and_size()
    {
        using SceneWindow scene = await OpenAsync();
        scene.Load("‸a\n\nH $\\rm H$\n\n# [L $\\rm L$](u)");

        Rect text = InkIn(scene, scene.Rows("H")[0]);
        Rect maths = InkIn(scene, scene.Window.BoundsOf(scene.Named(@"\rm H")));
        Rect large = InkIn(scene, scene.Window.BoundsOf(scene.Named(@"\rm L")));

        Assert.Equal(text.Bottom, maths.Bottom, tolerance: 1);
        Assert.Equal(text.Height, maths.Height, tolerance: 2);
        Assert.InRange(large.Height / maths.Height, 1.5, 2.5);
        Picture seen = Picture.Of(scene.Window);
        Assert.Contains(PointsIn(large), point => seen.At(point) is var colour && colour.B > colour.R + 120);
    }

    private static Rect InkIn(SceneWindow scene, Rect area)
    {
        Picture seen = Picture.Of(scene.Window);
        return PointsIn(area).Where(point => seen.At(point).R < 200)
            .Select(point => new Rect(point, new Size(1, 1)))
            .Aggregate((ink, pixel) => ink.Union(pixel));
    }

    private static IEnumerable<Point> PointsIn(Rect area) =>
        from x in Enumerable.Range((int)area.X, (int)area.Width)
        from y in Enumerable.Range((int)area.Y, (int)area.Height)
        select new Point(x, y);

    /// <summary>A wrong formula has a reason only once the typesetter has loaded.</summary>
    private static async Task<SceneWindow> OpenAsync()
    {
        SceneWindow scene = await SceneWindow.OpenAsync(editor => editor.UseLatex());
        scene.Control.Mode = EditorMode.Rich;
        scene.Load("‸a $}$");
        await scene.Window.UntilAsync(
            () => scene.Named("}") is Control wrong && AutomationProperties.GetHelpText(wrong) is not null);
        return scene;
    }
}
