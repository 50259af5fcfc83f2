package cli

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"

	"github.com/vektah/gqlparser/v2/formatter"

	"bailiwick/internal/api/graphql"
	"bailiwick/internal/app/demo"
	"bailiwick/internal/app/server"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
	"bailiwick/internal/store/audit"
)

// RootPassword is exported only so that kong can fill it in.
type RootPassword struct {
	RootPassword string `placeholder:"TEXT" help:"The root's password, for the first start and reset-root. Prefer the variable to the flag. Default: a random one, printed once."`
}

// withApp opens the database for the length of use.
func withApp(in *invocation, options server.Options, use func(*server.App) error) error {
	options.Logger = in.logger
	opened, err := server.Open(in, options)
	if err != nil {
		return err
	}
	return errors.Join(use(opened), opened.Close())
}

// serve takes the ports, lets prepare fill the database, and serves until the invocation ends.
func serve(in *invocation, network server.Network, options server.Options, prepare func(a *server.App, url string) error) error {
	listeners, err := server.Listen(in, network)
	if err != nil {
		return err
	}
	defer listeners.Close()
	options.Origins = listeners.Origins
	return withApp(in, options, func(a *server.App) error {
		if err := prepare(a, listeners.Origins[0]); err != nil {
			return err
		}
		// What loading, and hashing a first password, left behind would stay resident for minutes.
		debug.FreeOSMemory()
		in.logger.Info("serving", "url", listeners.Origins[0], "listen", listeners.Public.Addr().String(), "version", version())
		defer in.logger.Info("stopped")
		return a.Serve(in, listeners)
	})
}

type serveCommand struct {
	Network   server.Network      `embed:""`
	Database  server.Database     `embed:""`
	Root      RootPassword        `embed:""`
	Outside   server.Integrations `embed:""`
	Behaviour server.Behaviour    `embed:""`
}

func (c *serveCommand) Run(in *invocation) error {
	prepare := func(a *server.App, url string) error {
		chosen := cmp.Or(c.Root.RootPassword, password.Generate())
		installed, err := a.Directory.Install(in, chosen)
		if !installed {
			return err
		}
		in.printf("Bailiwick is set up. Open %s/ and sign in as the root:\n\n  login:    %s\n", url, directory.RootLogin)
		if c.Root.RootPassword == "" {
			in.printf("  password: %s\n\nThis password is shown only now. `bailiwick reset-root` makes a new one.\n", chosen)
		}
		in.printf("\n")
		return nil
	}
	return serve(in, c.Network, server.Options{Database: c.Database, Behaviour: c.Behaviour, Outside: c.Outside}, prepare)
}

type demoCommand struct {
	Network   server.Network      `embed:""`
	Outside   server.Integrations `embed:""`
	Behaviour server.Behaviour    `embed:""`
}

func (c *demoCommand) Run(in *invocation) error {
	folder, err := os.MkdirTemp("", "bailiwick-demo-")
	if err != nil {
		return err
	}
	options := server.Options{Database: server.Database{Data: folder}, Behaviour: c.Behaviour, Outside: c.Outside}
	err = serve(in, c.Network, options, func(a *server.App, url string) error {
		if err := demo.Fill(in, a); err != nil {
			return err
		}
		in.printf("A sample survey portal is at %s/ until you stop it; nothing is kept.\n", url)
		if c.Outside.Mail.SMTPURL == "" {
			in.printf("Its mail is written into %s\n", filepath.Join(folder, "mail"))
		}
		in.printf("Everybody's password is %s\n\n", demo.Password)
		for _, person := range demo.People {
			in.printf("  %-14s %s\n", person.Login, person.About)
		}
		in.printf("\n")
		return nil
	})
	return errors.Join(err, os.RemoveAll(folder))
}

type resetRootCommand struct {
	RemoveSecondFactors bool             `help:"Also remove the root's authenticator app, passkeys and recovery codes."`
	Database            server.Database  `embed:""`
	Root                RootPassword     `embed:""`
	Behaviour           server.Behaviour `embed:""`
}

func (c *resetRootCommand) Run(in *invocation) error {
	return withApp(in, server.Options{Database: c.Database, Behaviour: c.Behaviour, MustExist: true}, func(a *server.App) error {
		chosen := cmp.Or(c.Root.RootPassword, password.Generate())
		root, err := a.AsRoot(in)
		if err != nil {
			return err
		}
		login, err := a.Accounts.ResetRoot(in, root, chosen, c.RemoveSecondFactors)
		if err != nil {
			return err
		}
		in.printf("The root has a new password, and its sessions and API tokens have ended.\n\n  login:    %s\n", login)
		if c.Root.RootPassword == "" {
			in.printf("  password: %s\n", chosen)
		}
		return nil
	})
}

type forgetCommand struct {
	Database  server.Database  `embed:""`
	Behaviour server.Behaviour `embed:""`
	Yes       bool             `help:"Really do it. Stop every node first."`
}

func (c *forgetCommand) Run(in *invocation) error {
	if !c.Yes {
		return errors.New("this deletes every user's authenticator app and all unsent mail; stop every node, and add --yes")
	}
	return withApp(in, server.Options{Database: c.Database, Behaviour: c.Behaviour, MustExist: true}, func(a *server.App) error {
		apps, letters, err := a.Accounts.ForgetSecrets(in)
		if err == nil {
			in.printf("Deleted %d authenticator apps and %d unsent mails. The next start takes a new key.\n", apps, letters)
			in.printf("Stored providers need their secrets entered again.\n")
		}
		return err
	})
}

type verifyCommand struct {
	Database server.Database `embed:""`
	Head     string          `placeholder:"HASH" help:"A head printed earlier, which must still be part of the log."`
}

func (c *verifyCommand) Run(in *invocation) error {
	db, err := c.Database.Open(in, true, nil)
	if err != nil {
		return err
	}
	head, err := audit.Verify(in, db, c.Head)
	if err == nil {
		in.printf("The log is whole: %d entries.\n", head.Length-head.Pruned)
		if head.Pruned > 0 {
			in.printf("The %d before them were pruned.\n", head.Pruned)
		}
		in.printf("head: %s\n", head.Hash)
	}
	return errors.Join(err, db.Close())
}

type schemaCommand struct{}

func (schemaCommand) Run(in *invocation) error {
	formatter.NewFormatter(in.out, formatter.WithIndent("  ")).FormatSchema(graphql.Schema())
	return nil
}

type versionCommand struct{}

func (versionCommand) Run(in *invocation) error {
	in.printf("bailiwick %s (%s, %s/%s)\n", version(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return nil
}

// version is what the Go toolchain recorded of the module's tag or commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development"
}
