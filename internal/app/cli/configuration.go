package cli

import (
	"cmp"
	"encoding/json"
	"fmt"

	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/format/yamlfile"
	"bailiwick/internal/service/apply"
)

type applyCommand struct {
	File   string `arg:"" help:"A YAML file, or - for standard input."`
	DryRun bool   `help:"Print the difference, and change nothing."`
	Prune  bool   `help:"Also delete the modules, roles, profiles and groups that a section of the file leaves out."`
	Acting Acting `embed:""`
}

func (c *applyCommand) Run(in *invocation) error {
	limits := c.Acting.Behaviour.Limits
	content, err := readAtMost(c.File, limits.MaxUploadBytes)
	if err != nil {
		return err
	}
	file, err := apply.Read(content, limits)
	if err != nil {
		return yamlfile.In(c.File, err)
	}
	return c.Acting.act(in, func(a *server.App, actor *policy.Actor) error {
		report, err := apply.Apply(in, a.Directory, actor, file, apply.Options{DryRun: c.DryRun, Prune: c.Prune})
		if err != nil {
			return err
		}
		return c.print(in, report)
	})
}

func (c *applyCommand) print(in *invocation, report *apply.Report) error {
	for _, p := range report.Problems {
		place := c.File
		if p.Line > 0 {
			place += fmt.Sprint(":", p.Line)
		}
		in.printf("%s: %s: %s\n", place, p.Item, explained(p.Err))
	}
	if count := len(report.Problems); count > 0 {
		return fmt.Errorf("nothing was applied: the file has %s", problems(count))
	}
	counts := map[apply.Verb]int{}
	for _, change := range report.Changes {
		counts[change.Verb]++
		in.printf("%s", change)
	}
	for _, note := range report.Notes {
		in.printf("note: %s\n", note)
	}
	summary := fmt.Sprintf("%d added, %d changed, %d deleted", counts[apply.Added], counts[apply.Changed], counts[apply.Deleted])
	switch {
	case len(report.Changes) == 0:
		in.printf("No difference.\n")
	case c.DryRun:
		in.printf("Dry run, nothing was changed: %s.\n", summary)
	default:
		in.printf("Applied: %s.\n", summary)
	}
	return nil
}

func explained(f *apperr.Error) string {
	return fmt.Sprintf("%s (%s)", cmp.Or(f.Reason, f.Message), cmp.Or(f.Rule, string(f.Code)))
}

func problems(count int) string {
	if count == 1 {
		return "1 problem"
	}
	return fmt.Sprint(count, " problems")
}

type exportConfigCommand struct {
	Acting Acting `embed:""`
}

func (c *exportConfigCommand) Run(in *invocation) error {
	return c.Acting.act(in, func(a *server.App, actor *policy.Actor) error {
		return apply.Export(in, a.Store.Client, actor, in.out)
	})
}

type configSchemaCommand struct{}

func (configSchemaCommand) Run(in *invocation) error {
	encoder := json.NewEncoder(in.out)
	encoder.SetIndent("", "  ")
	return encoder.Encode(apply.Schema())
}
