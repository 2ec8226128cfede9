using System.Text;
using Microsoft.Playwright;

namespace Fiable.Cli.Tests;

/// <summary>Every kind of report, in real Chromium. Set FIABLE_SCREENSHOTS to a folder to keep the files and their pictures.</summary>
public sealed class ReportTests(ReportTests.Browser browser) : IClassFixture<ReportTests.Browser>, IDisposable
{
    private const string Hostile = "<img src=x onerror=alert(1)></svg>&amp;^{a}";

    // Text in a drawing that leaves its picture, or that covers other text.
    private const string MisplacedText = """
        () => [...document.querySelectorAll('figure > svg')].flatMap(svg => {
            const frame = svg.getBoundingClientRect();
            const boxes = [...svg.querySelectorAll('text')].map(text => ({ text: text.textContent, box: text.getBoundingClientRect() }));
            return boxes.filter(({ box }, i) =>
                box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1
                || boxes.slice(0, i).some(({ box: other }) =>
                    Math.min(box.right, other.right) - Math.max(box.left, other.left) > 1
                    && Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 2))
                .map(({ text }) => svg.ariaLabel + ': ' + text);
        })
        """;

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("formula", "run tie.yaml",
        "Convergence|Importance|resistance against load effect|histograms of both|histogram of the margin|fy: histogram")]
    [InlineData("system", "run two-of-four.yaml", "Shares of the limit states")]
    [InlineData("portal", "run portal.yaml", "Supports and loads|Mechanism 1|Members by risk|Bending moments|Load against displacement")]
    [InlineData("truss", "run jacket.yaml", "Axial forces|Mechanism 1")]
    [InlineData("space", "run space-frame.yaml", "Supports and loads|Mechanism 1")]
    [InlineData("tree", "run portal.yaml --method failure-tree", "The likeliest branches")]
    [InlineData("span", "analyze propped-beam.yaml", "Supports and loads|Bending moments|Elastic deflection")]
    [InlineData("earthquake", "analyze ten-storey-earthquake.yaml", "Spectrum|Mode shapes|Storey shears")]
    [InlineData("waves", "analyze jacket-waves.yaml", "Supports and loads")]
    [InlineData("fit", "fit data/lisbon-wind.csv --return-period 50", "probability paper|Q-Q plot|Return levels|Densities|Hazard")]
    [InlineData("life-test", "lifetime data/fatigue-test.csv --distribution weibull", "Reliability|Hazard|probability paper")]
    [InlineData("life", "lifetime pumping-station.yaml", "Reliability|Hazard")]
    [InlineData("sweep", "sweep starter.yaml --vary span=5:7:0.5 --vary modulus=6e-4,7e-4 --cov 0.05",
        "Failure probability|Reliability index")]
    [InlineData("fragility", "sweep fragility.yaml --vary intensity=0.1:2:0.1 --hazard data/hazard.csv --cov 0.05",
        "Fragility curve|Hazard curve")]
    [InlineData("design", "design hanger.yaml --vary area --least-cost", "Cost|Failure probability")]
    [InlineData("service-life", "service-life corrosion.yaml --cov 0.05", "Failure probability over time|Hazard rate")]
    [InlineData("distribution", "distribution tie.yaml --samples 1e5", "load_effect")]
    public async Task A_report_has_its_figures_and_shows_cleanly(string name, string command, string figures)
    {
        var page = await Open(name, [.. command.Split(' ').Select(word => File.Exists(Tool.Example(word)) ? Tool.Example(word) : word)]);
        var titles = await page.Locator("figure > b").AllTextContentsAsync();
        Assert.All(figures.Split('|'), wanted => Assert.Contains(titles, title => title.Contains(wanted)));
        Assert.Equal("To repeat this calculation", await page.Locator("h2").Last.TextContentAsync());
    }

    [Fact]
    public async Task The_verdict_comes_first_and_the_model_last()
    {
        var page = await Open("verdict", "run", Tool.Example("tie.yaml"), "--seed", "77");
        Assert.Matches(@"(?s)Failure probability1\.\d+e-4.*95 % interval.*Reliability index3\.6.*NOT MET",
            await page.Locator("h1 + .verdict").TextContentAsync());
        Assert.Equal(File.ReadAllText(Tool.Example("tie.yaml")), await page.Locator("pre").Last.TextContentAsync());
        Assert.Matches("(?s)Fiable 1\\..*auto.*Seed77", await page.Locator("section").Last.TextContentAsync());
    }

    [Fact]
    public async Task Hostile_names_are_shown_as_they_are()
    {
        var model = folder.Write("hostile.yaml", $$"""
            title: '{{Hostile}}' # </pre><script>alert(1)</script>
            units: {force: '{{Hostile}}', length: '"><b>'}
            variables: {P: {distribution: normal, mean: 10, sd: 2}, R: {distribution: normal, mean: 30, sd: 2} }
            structure:
              kind: plane-frame
              nodes: {'<i>': [0, 0], '</text><b>': [2, 0]}
              supports: {'<i>': fixed}
              members: {'{{Hostile}}': {nodes: ['<i>', '</text><b>'], E: 2e8, A: 0.01, I: 1e-4, Mp: R} }
              loads: [{node: '</text><b>', fy: -P}]
            limit_states: {'{{Hostile}}': R - 2.1 * P}
            """);
        var page = await Open("hostile", "run", model);
        Assert.Equal((Hostile, Hostile), (await page.TitleAsync(), await page.Locator("h1").TextContentAsync()));
        Assert.Contains("</text><b>", await page.Locator("svg text").AllTextContentsAsync());
        Assert.Equal(0, await page.Locator("script, img, i, svg b").CountAsync());
    }

    [Fact]
    public async Task A_frame_of_320_members_is_drawn_within_the_same_limits()
    {
        var model = new StringBuilder("variables: {wind: {distribution: gumbel, mean: 12, cov: 0.25}}\nstructure:\n  kind: plane-frame\n");
        var grid = Enumerable.Range(0, 21).SelectMany(
            floor => Enumerable.Range(0, 11).Where(line => floor > 0 || line % 2 == 0), (floor, line) => (floor, line)).ToList();
        var above = grid.FindAll(node => node.floor > 0);
        void Section(string key, IEnumerable<string> lines) =>
            model.Append("  ").Append(key).Append(":\n    ").AppendJoin("\n    ", lines).Append('\n');
        Section("nodes", grid.Select(node => $"n{node.floor}_{node.line}: [{3 * node.line}, {4 * node.floor}]"));
        Section("supports", grid.Except(above).Select(node => $"n0_{node.line}: fixed"));
        Section("sections", ["column: {E: 2e8, A: 0.03, I: 6e-4, Mp: 700}", "beam: {E: 2e8, A: 0.01, I: 3e-4, Mp: 150}"]);
        Section("members", above.SelectMany(node => new[]
        {
            node.line % 2 == 0
                ? $"c{node.floor}_{node.line}: {{nodes: [n{node.floor - 1}_{node.line}, n{node.floor}_{node.line}], section: column}}"
                : null,
            node.line > 0 ? $"b{node.floor}_{node.line}: {{nodes: [n{node.floor}_{node.line - 1}, "
                + $"n{node.floor}_{node.line}], section: beam}}" : null,
        }).OfType<string>());
        Section("loads", above.Where(node => node.line % 2 == 1 || node.line == 0)
            .Select(node => $"- {{node: n{node.floor}_{node.line}, {(node.line == 0 ? "fx: wind" : "fy: -100")}}}"));
        var page = await Open("large", "run", folder.Write("large.yaml", model.ToString()), "--cov", "0.1");
        Assert.Contains("Members by risk", await page.Locator("figure > b").AllTextContentsAsync());
    }

    [Fact]
    public void A_report_that_cannot_be_written_is_refused_before_the_run()
    {
        string[] endless = ["run", Tool.Example("tie.yaml"), "--method", "monte-carlo", "--samples", "1e15", "--report"];
        Assert.Matches("folder does not exist", Tool.Run([.. endless, folder.PathOf("missing/report.html")]).Error);
        Assert.Matches("ends in .html", Tool.Run([.. endless, folder.PathOf("tie.yaml")]).Error);
    }

    private async Task<IPage> Open(string name, params string[] command)
    {
        var kept = Environment.GetEnvironmentVariable("FIABLE_SCREENSHOTS");
        var path = Path.Combine(kept ?? folder.Path, $"{name}.html");
        var (status, _, error) = Tool.Run([.. command, "--report", path]);
        Assert.True(status == 0, error);
        Assert.InRange(new FileInfo(path).Length, 1, 1_000_000);
        Assert.DoesNotMatch("NaN|Infinity", File.ReadAllText(path));

        var page = await browser.Open(new Uri(path).AbsoluteUri);
        foreach (var (width, media) in new[] { (360, Media.Screen), (688, Media.Print), (960, Media.Screen) })
        {
            await page.SetViewportSizeAsync(width, 800);
            await page.EmulateMediaAsync(new() { Media = media });
            if (kept is not null && media == Media.Screen)
            {
                await page.ScreenshotAsync(new() { Path = Path.Combine(kept, $"{name}-{width}.png"), FullPage = true });
            }

            Assert.Equal(width, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
            Assert.Empty(await page.EvaluateAsync<string[]>(MisplacedText));
        }

        Assert.Empty(browser.Trouble);
        return page;
    }

    /// <summary>One Chromium for all the tests, which notes every console message and request.</summary>
    public sealed class Browser : IAsyncDisposable
    {
        private IPlaywright? playwright;
        private IBrowser? chromium;
        private IPage? page;

        public List<string> Trouble { get; } = [];

        public async Task<IPage> Open(string address)
        {
            if (page is null)
            {
                var program = Needs.Program("chromium");
                playwright = await Playwright.CreateAsync();
                chromium = await playwright.Chromium.LaunchAsync(
                    new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-quic"] });
                page = await chromium.NewPageAsync();
                page.Console += (_, message) => Trouble.Add(message.Text);
                page.PageError += (_, message) => Trouble.Add(message);
                page.Request += (_, request) => Trouble.AddRange(
                    request.IsNavigationRequest && request.Url.StartsWith("file:", StringComparison.Ordinal) ? [] : [request.Url]);
            }

            Trouble.Clear();
            await page.GotoAsync(address);
            return page;
        }

        public async ValueTask DisposeAsync()
        {
            await (chromium?.CloseAsync() ?? Task.CompletedTask);
            playwright?.Dispose();
        }
    }
}
