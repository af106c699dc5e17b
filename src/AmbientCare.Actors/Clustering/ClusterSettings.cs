using Akka.Actor;
using Akka.Actor.Setup;
using Akka.Cluster.Sharding;
using Akka.Cluster.Tools.Singleton;
using Akka.Configuration;

namespace AmbientCare.Actors.Clustering;

/// <summary>One node's place in a cluster. It is reached at <paramref name="Self"/>, and finds the rest through the seeds.</summary>
public sealed record ClusterSettings(NodeAddress Self, IReadOnlyList<NodeAddress> Seeds)
{
    /// <summary>Where it listens, if a gateway or a container's port forwards <see cref="Self"/> to somewhere else.</summary>
    public NodeAddress? Listen { get; init; }

    public ClusterTls? Tls { get; init; }

    internal ActorSystemSetup ToSetup(IEnumerable<string> homes)
    {
        var config = ToConfig(homes).WithFallback(PlatformSystem.Config)
            .WithFallback(ClusterSharding.DefaultConfig()).WithFallback(ClusterSingleton.DefaultConfig());
        var setup = ActorSystemSetup.Create(BootstrapSetup.Create().WithConfig(config));
        return Tls is null ? setup : setup.And(Tls.ToSetup());
    }

    /// <summary>
    /// A silent node is unreachable after 3.5 s and downed 5 s later, and its homes move 5 s after that. Anything tighter evicts a node
    /// that only paused. Entities are neither passivated nor remembered: the <see cref="RollCaller"/> keeps them awake.
    /// </summary>
    private Config ToConfig(IEnumerable<string> homes) => ConfigurationFactory.ParseString($$"""
        akka {
          loggers = ["{{NameOf<ClusterLogger>()}}"]
          actor {
            provider = cluster
            serializers.ambientcare = "{{NameOf<NodeSerializer>()}}"
            serialization-bindings { {{string.Join(", ", NodeSerializer.Types.Select(type => $"\"{NameOf(type)}\" = ambientcare"))}} }
            serialization-settings.allow-unregistered-types = off
          }
          remote {
            retry-gate-closed-for = 1s
            flush-wait-on-shutdown = 500ms
            shutdown-timeout = 2s
            dot-netty.tcp {
              hostname = "{{(Listen ?? Self).Host.Trim('[', ']')}}"
              port = {{(Listen ?? Self).Port}}
              public-hostname = "{{Self.Host}}"
              public-port = {{Self.Port}}
              enable-ssl = {{(Tls is null ? "off" : "on")}}
              # On Linux it would let a second process listen on the same port.
              tcp-reuse-addr = off
              connection-timeout = 5s
              maximum-frame-size = {{NodeSerializer.MostBytes + (64 * 1024)}}b
            }
          }
          cluster {
            roles = [{{string.Join(", ", homes.Select(home => $"\"{HomePlacement.RoleFor(home)}\""))}}]
            failure-detector { heartbeat-interval = 500ms, acceptable-heartbeat-pause = 3s }
            gossip-interval = 500ms
            leader-actions-interval = 500ms
            unreachable-nodes-reaper-interval = 500ms
            allow-weakly-up-members = off
            run-coordinated-shutdown-when-down = off
            downing-provider-class = "Akka.Cluster.SBR.SplitBrainResolverProvider, Akka.Cluster"
            split-brain-resolver { active-strategy = keep-majority, stable-after = 5s }
            down-removal-margin = 5s
            sharding {
              state-store-mode = ddata
              remember-entities = off
              passivate-idle-entity-after = off
              retry-interval = 500ms
              rebalance-interval = 3s
              handoff-timeout = 15s
              distributed-data.durable.keys = []
            }
          }
          coordinated-shutdown {
            run-by-actor-system-terminate = off
            phases.before-service-unbind.timeout = 3650d
          }
        }
        """);

    private static string NameOf<T>() => NameOf(typeof(T));

    private static string NameOf(Type type) => $"{type.FullName}, {type.Assembly.GetName().Name}";
}
