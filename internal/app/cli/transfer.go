package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"bailiwick/internal/app/server"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/grouppath"
	"bailiwick/internal/service/importexport"
)

const progressEvery = 100 * time.Millisecond

// Acting is the settings of a command that acts for somebody. It is exported only so that kong can fill it in.
type Acting struct {
	As        *string          `placeholder:"LOGIN" help:"Act with this user's rights, and log under their name. Default: the root."`
	Database  server.Database  `embed:""`
	Behaviour server.Behaviour `embed:""`
}

func (c Acting) act(in *invocation, use func(*server.App, *policy.Actor) error) error {
	return withApp(in, server.Options{Database: c.Database, Behaviour: c.Behaviour, MustExist: true}, func(a *server.App) error {
		actor, err := a.As(in, c.As)
		if err != nil {
			return err
		}
		return use(a, actor)
	})
}

// readAtMost reads a file, or standard input for "-". It stops one byte past the limit.
func readAtMost(path string, most int) (content []byte, err error) {
	file := os.Stdin
	if path != "-" {
		if file, err = os.Open(path); err != nil {
			return nil, fmt.Errorf("cannot read the file: %w", err)
		}
		defer func() { _ = file.Close() }()
	}
	if content, err = io.ReadAll(io.LimitReader(file, int64(most)+1)); err != nil {
		return nil, fmt.Errorf("cannot read the file: %w", err)
	}
	return content, nil
}

type importCommand struct {
	File         string `arg:"" help:"A CSV, TSV, xlsx or LDIF file, or - for standard input."`
	DryRun       bool   `help:"Print the report, and change nothing."`
	CreateGroups bool   `help:"Create the groups that the file names and that are missing."`
	Encoding     string `placeholder:"NAME" help:"The code page of a text file that is not Unicode, such as windows-1250."`
	Sheet        string `placeholder:"NAME" help:"The worksheet to read, if several could be meant."`
	DateOrder    string `enum:"day-first,month-first,strict" default:"strict" help:"How to read a date such as 01/02/2030: day-first, month-first, or strict to refuse it."`
	Acting       Acting `embed:""`
}

func (c *importCommand) Run(in *invocation) error {
	options := importexport.Options{
		DryRun: c.DryRun, CreateGroups: c.CreateGroups, Encoding: c.Encoding, Sheet: c.Sheet,
		DateOrder: map[string]importexport.DateOrder{"day-first": importexport.DayFirst, "month-first": importexport.MonthFirst}[c.DateOrder],
	}
	return c.Acting.act(in, func(a *server.App, actor *policy.Actor) error {
		content := func() ([]byte, error) { return readAtMost(c.File, c.Acting.Behaviour.Limits.MaxUploadBytes) }
		prepared, err := a.Transfer.Prepare(in, actor, content, options)
		if err != nil {
			return err
		}
		hide := showProgress(in.errs, prepared)
		report, err := prepared.Run(in)
		if hide(); err != nil {
			return err
		}
		return c.print(in, report)
	})
}

func (c *importCommand) print(in *invocation, report *importexport.Report) error {
	for _, note := range report.Notes {
		in.printf("note: %s\n", note)
	}
	for _, p := range report.Listed {
		place := fmt.Sprint("line ", p.Line)
		if p.Column != "" {
			place += fmt.Sprintf(", column %q", p.Column)
		}
		in.printf("%s: %s\n", place, explained(p.Fault))
	}
	counts := fmt.Sprintf("%d created, %d updated, %d unchanged", report.Created, report.Updated, report.Unchanged)
	switch {
	case report.ProblemCount > 0:
		return fmt.Errorf("nothing was imported: the file has %s", problems(report.ProblemCount))
	case report.Applied:
		in.printf("Imported: %s.\n", counts)
	default:
		in.printf("Dry run, nothing was changed: %s.\n", counts)
	}
	return nil
}

func isTerminal(w io.Writer) bool {
	file, isFile := w.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd()))
}

// progress is an import that says how far it has come.
type progress interface {
	Rows() int
	RowsDone() int
}

// showProgress draws a bar on a terminal until hide is called. A bar that cannot be drawn is no loss.
func showProgress(w io.Writer, running progress) (hide func()) {
	if !isTerminal(w) || running.Rows() == 0 {
		return func() {}
	}
	bar := progressbar.NewOptions(running.Rows(), progressbar.OptionSetWriter(w), progressbar.OptionSetDescription("Importing"),
		progressbar.OptionShowCount(), progressbar.OptionClearOnFinish(), progressbar.OptionSetRenderBlankState(true))
	var drawing sync.WaitGroup
	done := make(chan struct{})
	drawing.Go(func() {
		for ticks := time.Tick(progressEvery); ; {
			select {
			case <-done:
				_ = bar.Finish()
				return
			case <-ticks:
				_ = bar.Set(running.RowsDone())
			}
		}
	})
	return func() {
		close(done)
		drawing.Wait()
	}
}

type exportUsersCommand struct {
	Format  string   `enum:"csv,csv-bom,xlsx,json" default:"csv" help:"csv, xlsx or json; csv-bom has the mark that Excel needs to show accents."`
	Group   string   `placeholder:"PATH" help:"Only the users of this group and those below it."`
	Include []string `placeholder:"FIELD" help:"Further fields, which an import leaves out: id, lastSignInAt, superAdmin."`
	Acting  Acting   `embed:""`
}

func (c *exportUsersCommand) Run(in *invocation) error {
	if importexport.Format(c.Format) == importexport.XLSX && isTerminal(in.out) {
		return errors.New("a workbook is not text; add > users.xlsx")
	}
	return c.Acting.act(in, func(a *server.App, actor *policy.Actor) error {
		options := importexport.ExportOptions{Format: importexport.Format(c.Format), Include: c.Include}
		if strings.TrimSpace(c.Group) != "" {
			groupID, err := grouppath.New(actor).Existing(c.Group)
			if err != nil {
				return err
			}
			options.Filter.GroupID = text.Optional(ids.Group.Format(groupID))
		}
		return a.Transfer.Export(in, actor, options, in.out)
	})
}
