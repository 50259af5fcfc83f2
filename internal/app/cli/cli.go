// Package cli is the command line: flags, environment, the settings file, and the commands.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"reflect"
	"strings"

	"github.com/alecthomas/kong"

	"bailiwick/internal/app/server"
	"bailiwick/internal/base/apperr"
)

const (
	exitFailure = 1
	exitUsage   = 2
)

type commandLine struct {
	Config    string `placeholder:"FILE" help:"A YAML file of settings. Its keys are the flags' names."`
	LogLevel  string `default:"info" enum:"debug,info,warn,error" help:"The least level to log: debug, info, warn or error."`
	LogFormat string `default:"text" enum:"text,json" help:"The log's format: text or json."`

	Serve         serveCommand     `cmd:"" default:"withargs" help:"Serve the API. This is the default command."`
	Demo          demoCommand      `cmd:"" help:"Serve a throwaway sample organisation, and print who can sign in."`
	ResetRoot     resetRootCommand `cmd:"" help:"Give the root a new password."`
	ForgetSecrets forgetCommand    `cmd:"" help:"Give up what is sealed with a lost secret key: authenticator apps, providers' secrets and unsent mail."`
	Backup        backupCommand    `cmd:"" help:"Write a whole, consistent copy of the database, while it serves."`
	Restore       restoreCommand   `cmd:"" help:"Fill an empty database, of either kind, from a backup."`
	Audit         struct {
		Verify verifyCommand `cmd:"" help:"Check that no entry of the log was edited or removed, and print its head."`
	} `cmd:"" help:"Work with the log."`
	Import struct {
		Users    importCommand      `cmd:"" help:"Create and update users from a spreadsheet or LDIF: all rows, or none."`
		Keycloak importRealmCommand `cmd:"" help:"Add the users, groups and roles of a Keycloak realm: all, or none."`
	} `cmd:"" help:"Read data from a file."`
	Apply  applyCommand `cmd:"" help:"Make modules, roles, profiles, groups and system settings match a YAML file, and print the difference."`
	Export struct {
		Users        exportUsersCommand  `cmd:"" help:"Print the users, in a form that imports back."`
		Config       exportConfigCommand `cmd:"" help:"Print the file that apply reads."`
		ConfigSchema configSchemaCommand `cmd:"" help:"Print that file's JSON Schema, for editors."`
	} `cmd:"" help:"Write data to standard output."`
	Schema  schemaCommand  `cmd:"" help:"Print the GraphQL schema."`
	Version versionCommand `cmd:"" help:"Print the version."`
}

// invocation is what every command runs with.
type invocation struct {
	context.Context
	out, errs io.Writer
	logger    *slog.Logger
}

func (in *invocation) printf(format string, args ...any) { _, _ = fmt.Fprintf(in.out, format, args...) }

// exited stands in for kong's own exit, after it has printed help.
type exited int

// Run runs the program with the given arguments until it is done or ctx ends, and returns its exit
// status. A failure is one line on stderr.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) (status int) {
	defer func() {
		if value := recover(); value != nil {
			code, isExit := value.(exited)
			if !isExit {
				panic(value)
			}
			status = int(code)
		}
	}()
	var line commandLine
	parsed, err := parse(&line, args, kong.Writers(stdout, stderr), kong.Exit(func(code int) { panic(exited(code)) }))
	if err != nil {
		return fail(stderr, err, exitUsage)
	}
	if err := parsed.Run(&invocation{ctx, stdout, stderr, line.logger(stderr)}); err != nil {
		return fail(stderr, err, exitFailure)
	}
	return 0
}

func newParser(line *commandLine, options ...kong.Option) *kong.Kong {
	return kong.Must(line, append(options,
		kong.Name("bailiwick"),
		kong.Description("Users, groups and permissions, with delegated administration.\n\n"+
			"Each flag is also a variable BAILIWICK_<FLAG> and a key of the --config file."),
		kong.PostBuild(nameVariables))...)
}

// Model describes every command and flag.
func Model() *kong.Application { return newParser(&commandLine{}).Model }

func parse(line *commandLine, args []string, options ...kong.Option) (*kong.Context, error) {
	file := &settingsFile{}
	parsed, err := newParser(line, append(options, kong.Resolvers(file))...).Parse(args)
	if err = apperr.First(file.err, err); err != nil {
		return nil, err
	}
	line.Serve.Outside.Providers, line.Demo.Outside.Providers = file.providers, file.providers
	return parsed, checkPositive(parsed)
}

// Settings returns the settings that serve would run with, given these flags.
func Settings(flags ...string) (server.Options, server.Network, error) {
	var line commandLine
	_, err := parse(&line, flags)
	return server.Options{Database: line.Serve.Database, Behaviour: line.Serve.Behaviour, Outside: line.Serve.Outside}, line.Serve.Network, err
}

// nameVariables spells each variable exactly like its flag; kong's own naming splits at digits.
func nameVariables(parser *kong.Kong) error {
	for _, flag := range allFlags(parser.Model.Node) {
		flag.Envs = []string{"BAILIWICK_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))}
		flag.Tag.Envs = flag.Envs
	}
	return nil
}

func allFlags(node *kong.Node) (flags []*kong.Flag) {
	for _, flag := range node.Flags {
		if flag.Name != "help" {
			flags = append(flags, flag)
		}
	}
	for _, child := range node.Children {
		flags = append(flags, allFlags(child)...)
	}
	return flags
}

// checkPositive covers every number and duration, since zero would switch none of them off.
func checkPositive(parsed *kong.Context) error {
	for _, flag := range parsed.Flags() {
		if value := reflect.Indirect(flag.Target); value.CanInt() && value.Int() <= 0 {
			return fmt.Errorf("--%s must be more than zero", flag.Name)
		}
	}
	return nil
}

func (line *commandLine) logger(w io.Writer) *slog.Logger {
	var level slog.Level
	_ = level.UnmarshalText([]byte(line.LogLevel)) // the flag allows only valid names
	if line.LogFormat == "json" {
		return slog.New(slog.NewJSONHandler(w, &slog.HandlerOptions{Level: level}))
	}
	return slog.New(slog.NewTextHandler(w, &slog.HandlerOptions{Level: level}))
}

func fail(stderr io.Writer, err error, status int) int {
	if failure, ok := errors.AsType[*apperr.Error](err); ok && failure.Field == "password" {
		err = errors.New("the root's password (BAILIWICK_ROOT_PASSWORD) is refused: " + failure.Message)
	}
	if failure, ok := errors.AsType[*apperr.Error](err); ok && failure.Code == apperr.TooLarge {
		err = fmt.Errorf("%w (%s)", err, failure.Code)
	}
	_, _ = fmt.Fprintln(stderr, "bailiwick:", strings.Join(strings.Fields(err.Error()), " "))
	return status
}
