package cli

import (
	"fmt"

	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/service/realmimport"
	"bailiwick/internal/store/secrets"
)

// realmMemory keeps the whole process below 400 MB, as it often runs beside a server.
const realmMemory = 338_000_000

type importRealmCommand struct {
	Path      string `arg:"" help:"The file or folder that Keycloak's export command wrote."`
	Realm     string `placeholder:"NAME" help:"The realm to import, if the export has several."`
	Into      string `placeholder:"GROUP" help:"The path of a group or tenant that gets the realm's users and groups, and owns its roles."`
	DryRun    bool   `help:"Print the report, and change nothing."`
	SecretKey string `placeholder:"TEXT" help:"The server's secret key, which seals authenticator apps. Default: secret.key in the data folder."`
	Acting    Acting `embed:""`
}

func (c *importRealmCommand) Run(in *invocation) error {
	server.AimBelow(realmMemory)
	return c.Acting.act(in, func(a *server.App, actor *policy.Actor) error {
		prepared, err := realmimport.Prepare(in, a.Directory, actor, realmimport.Options{
			Path: c.Path, Realm: c.Realm, Into: c.Into, DryRun: c.DryRun,
			Key: func() (*secrets.Key, error) { return a.LoadKey(in, c.SecretKey) },
		})
		if err != nil {
			return err
		}
		hide := showProgress(in.errs, prepared)
		report, err := prepared.Run(in)
		if hide(); err != nil {
			return err
		}
		return printRealmReport(in, report)
	})
}

func printRealmReport(in *invocation, report *realmimport.Report) error {
	for _, note := range report.Notes {
		in.printf("note: %s\n", note.Reason)
		for _, thing := range note.Things {
			in.printf("  %s\n", thing)
		}
	}
	for _, p := range report.Problems {
		in.printf("%s: %s\n", p.Thing, explained(p.Fault))
	}
	switch {
	case len(report.Problems) > 0:
		return fmt.Errorf("nothing was imported: the export has %s", problems(len(report.Problems)))
	case report.Applied:
		in.printf("Imported the realm %q.\n", report.Realm)
	default:
		in.printf("Dry run of the realm %q, nothing was changed.\n", report.Realm)
	}
	line := func(what string, c realmimport.Count) {
		in.printf("  %-7s %d created, %d unchanged, %d left out\n", what, c.Created, c.Unchanged, c.LeftOut)
	}
	line("users:", report.Users)
	line("groups:", report.Groups)
	line("roles:", report.Roles)
	return nil
}
