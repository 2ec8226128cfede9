using System.Net;
using System.Net.Sockets;
using Fiable.Cli.Options;

namespace Fiable.Cli.Tests.Slurm;

/// <summary>A real Slurm cluster of two nodes on this machine, for one test.</summary>
internal sealed class LoopbackCluster : IDisposable
{
    private const int UnsuitableHost = 3;

    private static readonly string Script = Repository.PathOf("scripts/slurm/cluster.sh");

    private readonly TemporaryFolder folder;

    public LoopbackCluster()
    {
        Array.ForEach(["sbatch", "slurmctld", "slurmd", "munged"], name => Needs.Program(name));
        if (!Environment.IsPrivilegedProcess)
        {
            Needs.Lacks("Slurm's daemons need root.");
        }

        folder = new TemporaryFolder();
        using var start = new Child([Script, "start", folder.Path, .. FreePorts(3)]);
        if (start.Wait() is (not 0 and var status, _, var error))
        {
            Dispose();
            Assert.True(status == UnsuitableHost, error);
            Needs.Lacks(error);
        }
    }

    /// <summary>Starts a command that sees this cluster.</summary>
    public Child Start(params string[] command) => new(command, ("SLURM_CONF", folder.PathOf("slurm.conf")));

    public string Run(params string[] command)
    {
        using var child = Start(command);
        return child.Output();
    }

    public Child Fiable(IEnumerable<string> arguments, string shared) =>
        Start([.. ExecutionOptions.ThisTool, .. arguments, "--slurm", "--slurm-folder", shared]);

    public void Lose(string node) => Run(Script, "lose", folder.Path, node);

    public void Dispose()
    {
        Run(Script, "stop", folder.Path);
        folder.Dispose();
    }

    private static List<string> FreePorts(int count)
    {
        List<TcpListener> listeners = [.. Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0))];
        listeners.ForEach(listener => listener.Start());
        List<string> ports = [.. listeners.Select(listener => $"{((IPEndPoint)listener.LocalEndpoint).Port}")];
        listeners.ForEach(listener => listener.Dispose());
        return ports;
    }
}
