package pgconn

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"net"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/lib/pq"
)

// This file reads a URL as libpq does, which is how hosting services write them. lib/pq knows no list of hosts in a
// URL, and sends the parameters that it does not know to the server, which refuses them.

// urlParts finds the hosts, which net/url cannot parse if there are several.
var urlParts = regexp.MustCompile(`(?s)^(postgres(?:ql)?://(?:[^/?#]*@)?)([^/?#@]*)([/?#].*)?$`)

// errNotAURL stands in for the parsers' own errors, which quote the URL, password included.
var errNotAURL = errors.New("must be a URL of the form postgres://user:password@host/name, " +
	"with any of / ? # % in the password percent-encoded")

// unsupported lists the parameters of libpq that lib/pq lacks, each with the values that hold without it. Other values
// demand a protection that would be missing.
var unsupported = map[string][]string{
	"channel_binding": {"disable", "prefer"},
	"gssencmode":      {"disable", "prefer"},
	"gssdelegation":   {"0"},
	"sslcertmode":     {"allow"},
	"requiressl":      {"0"},
	"require_auth":    nil,
	"requirepeer":     nil,
	"sslcrl":          nil,
	"sslcrldir":       nil,
	"sslpassword":     nil,
}

// ignored lists those that only tune the client. Go sends TCP keepalives anyway, and socket closes a connection that stalls.
var ignored = []string{
	"keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "tcp_user_timeout", "sslcompression", "gsslib",
}

// ParseURL reads a connection URL. Its errors continue a sentence about the setting, and never hold the password.
func ParseURL(address string) (config pq.Config, err error) {
	parts := urlParts.FindStringSubmatch(address)
	if parts == nil {
		return config, errNotAURL
	}
	parsed, err := url.Parse(parts[1] + "placeholder" + parts[3])
	if err != nil {
		return config, errNotAURL
	}
	parameters, err := url.ParseQuery(parsed.RawQuery)
	if err != nil {
		return config, errors.New("has malformed parameters; percent-encode any ; or % in them")
	}
	if err := dropUnsupported(parameters); err != nil {
		return config, err
	}
	if err := addHosts(parameters, parts[2]); err != nil {
		return config, err
	}
	parsed.Host, parsed.Path, parsed.RawQuery = "", cmp.Or(parsed.Path, "/"), parameters.Encode()
	if config, err = pq.NewConfig(parsed.String()); err != nil {
		return config, fmt.Errorf("has a bad parameter: %w", err)
	}
	return config, nil
}

// variable is the environment variable that gives a parameter's default.
func variable(parameter string) string {
	return "PG" + strings.ToUpper(strings.ReplaceAll(parameter, "_", ""))
}

// dropUnsupported also unsets those parameters' variables, as lib/pq refuses to work beside them whatever they say.
func dropUnsupported(parameters url.Values) error {
	names := slices.Concat(slices.Sorted(maps.Keys(unsupported)), ignored)
	for _, name := range names {
		harmless, isUnsupported := unsupported[name]
		source, values := name, parameters[name]
		if values == nil {
			source, values = "$"+variable(name), []string{os.Getenv(variable(name))}
		}
		if isUnsupported && slices.ContainsFunc(values, func(v string) bool { return v != "" && !slices.Contains(harmless, v) }) {
			advice := "remove it"
			if harmless != nil {
				advice += ", or set it to " + strings.Join(harmless, " or ")
			}
			return fmt.Errorf("has %s, which the driver cannot honour; %s. To be sure of the server, use sslmode=verify-full", source, advice)
		}
	}
	for _, name := range names {
		parameters.Del(name)
		if err := os.Unsetenv(variable(name)); err != nil {
			return err
		}
	}
	return nil
}

var hostAndPort = regexp.MustCompile(`^(?:\[([^\]]+)\]|([^:\[\]\s]*))(?::(\d*))?$`)

// addHosts turns "h1:p1,h2:p2" into the parameters host and port, unless the URL has those too.
func addHosts(parameters url.Values, list string) error {
	var hosts, ports []string
	hasPort := false
	for item := range strings.SplitSeq(list, ",") {
		parts := hostAndPort.FindStringSubmatch(item)
		if parts == nil {
			return errNotAURL
		}
		// The folder of a Unix socket is written with %2F.
		host, err := url.PathUnescape(parts[1] + parts[2])
		if err != nil {
			return errNotAURL
		}
		hosts, ports, hasPort = append(hosts, host), append(ports, cmp.Or(parts[3], "5432")), hasPort || parts[3] != ""
	}
	if parameters.Get("host") == "" {
		parameters.Set("host", strings.Join(hosts, ","))
	}
	if parameters.Get("port") == "" && hasPort {
		parameters.Set("port", strings.Join(ports, ","))
	}
	return nil
}

// Location names a database for messages, without its credentials.
func Location(config pq.Config) string {
	hosts := []string{net.JoinHostPort(config.Host, fmt.Sprint(config.Port))}
	for _, other := range config.Multi {
		hosts = append(hosts, net.JoinHostPort(other.Host, fmt.Sprint(other.Port)))
	}
	return strings.Join(hosts, ",") + "/" + config.Database
}
