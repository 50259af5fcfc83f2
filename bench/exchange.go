package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"bailiwick/internal/base/ids"
)

const (
	decisionPause = 5 * time.Millisecond
	pollPause     = 100 * time.Millisecond
)

// transfer is one import or export, in a process of its own. The waits are those of the decisions
// that were asked for meanwhile, in milliseconds.
type transfer struct {
	Work        string  `json:"work"`
	Name        string  `json:"name"`
	Rows        int     `json:"rows"`
	Seconds     float64 `json:"seconds"`
	ServerCPU   float64 `json:"serverCpuSeconds"`
	DatabaseCPU float64 `json:"databaseCpuSeconds"`
	PeakMB      int     `json:"peakMB"`
	P99         float64 `json:"decisionP99Ms"`
	Longest     float64 `json:"longestDecisionMs"`
}

// measureExchange exports each directory, and then doubles it by an import.
func (b *bench) measureExchange(ctx context.Context) error {
	var slowest, heaviest, longestWait, growth float64
	for _, at := range b.sites {
		directory := at.directory
		delegate := slices.IndexFunc(directory.manages, func(d int) bool { return len(directory.scope(d)) <= len(directory.people)/5 })
		file, rows := newUsersCSV(directory, "new"), len(directory.people)
		var measured []transfer
		for _, step := range []struct {
			work string
			run  func(*process) (rows int, err error)
		}{
			{"export a branch", func(s *process) (int, error) {
				return len(directory.scope(delegate)), s.export(ctx, firstUser+delegate, "csv", len(directory.scope(delegate)))
			}},
			{"export", func(s *process) (int, error) { return rows + 1, s.export(ctx, rootID, "csv", rows+1) }},
			{"export as xlsx", func(s *process) (int, error) { return rows + 1, s.export(ctx, rootID, "xlsx", rows+1) }},
			{"import", func(s *process) (int, error) {
				return rows, s.importFile(ctx, file, importReport{Applied: true, Created: rows})
			}},
			{"import again", func(s *process) (int, error) {
				return rows, s.importFile(ctx, file, importReport{Applied: true, Unchanged: rows})
			}},
		} {
			t, err := b.timeTransfer(ctx, at, step.work, step.run)
			if err != nil {
				return fmt.Errorf("%s on %s: %w", step.work, at.name, err)
			}
			measured = append(measured, t)
		}
		branch, whole, workbook, imported := measured[0], measured[1], measured[2], measured[3]
		slowest, heaviest, longestWait = max(slowest, imported.Seconds), max(heaviest, float64(imported.PeakMB)),
			max(longestWait, imported.Longest)
		growth = max(growth, float64(max(whole.PeakMB, workbook.PeakMB))/float64(max(branch.PeakMB, 1)))
		b.report.Transfers = append(b.report.Transfers, measured...)
	}
	b.report.results = append(b.report.results, result{"importSeconds", slowest, atMost, 30}, result{"importPeakMB", heaviest, atMost, 400},
		result{"importLongestDecisionMs", longestWait, atMost, 1000}, result{"exportMemoryGrowth", growth, atMost, 1.25})
	return nil
}

func (b *bench) timeTransfer(ctx context.Context, at *site, work string, run func(*process) (int, error)) (t transfer, err error) {
	calls := decisionCalls(at.directory)
	s, err := b.startProfiled(ctx, at)
	if err != nil {
		return t, err
	}
	var (
		beside errgroup.Group
		waits  []time.Duration
	)
	running, done := context.WithCancel(ctx)
	beside.Go(func() (err error) {
		waits, err = keepDeciding(running, s, calls)
		return err
	})
	if s.metricsURL != "" {
		beside.Go(func() error { return b.saveProfiles(ctx, s, work+" "+at.name) })
	}
	began, serverBefore, databaseBefore := time.Now(), s.processorTime(), processorTime(b.cluster.PID())
	rows, err := run(s)
	t = transfer{
		Work: work, Name: at.name, Rows: rows, Seconds: time.Since(began).Seconds(), PeakMB: s.megabytes("VmHWM"),
		ServerCPU: (s.processorTime() - serverBefore).Seconds(), DatabaseCPU: (processorTime(b.cluster.PID()) - databaseBefore).Seconds(),
	}
	done()
	if err = errors.Join(err, beside.Wait(), s.stop()); err == nil {
		slices.Sort(waits)
		t.P99, t.Longest = milliseconds(waits[len(waits)*99/100]), milliseconds(waits[len(waits)-1])
	}
	return t, err
}

// keepDeciding asks for one decision after another, and at least one, until ctx ends.
func keepDeciding(ctx context.Context, s *process, calls []call) ([]time.Duration, error) {
	l, err := dial(context.WithoutCancel(ctx), s)
	if err != nil {
		return nil, err
	}
	waits, err := keepDoing(ctx, decisionPause, func(n int) error { return l.send(calls[n%len(calls)]) })
	return waits, errors.Join(err, l.Close())
}

func (s sample) groupPaths() []string {
	paths := []string{groupName(0)}
	for group, parent := range s.parents[1:] {
		paths = append(paths, paths[parent]+"/"+groupName(group+1))
	}
	return paths
}

// newUsersCSV is a CSV file with a new user for each of the directory's, in the same groups.
func newUsersCSV(directory sample, tag string) []byte {
	paths := directory.groupPaths()
	rows := [][]string{{"login", "email", "first name", "last name", "phone", "time zone", "groups", "roles"}}
	for i, person := range directory.people {
		groups, role := paths[directory.groups[i][0]], ""
		for _, group := range directory.groups[i][1:] {
			groups += "|" + paths[group]
		}
		if i%4 == 0 {
			role = "author"
		}
		rows = append(rows, []string{
			person.Login + "." + tag, tag + "." + person.Email, person.FirstName, person.LastName,
			fmt.Sprintf("+47 %08d", i), "Europe/Oslo", groups, role,
		})
	}
	var file bytes.Buffer
	_ = csv.NewWriter(&file).WriteAll(rows) // a buffer takes everything
	return file.Bytes()
}

type importReport struct {
	Applied                                   bool
	Created, Updated, Unchanged, ProblemCount int
}

// importRequest wraps a file in the request that imports it.
func importRequest(file []byte, dryRun bool) (contentType string, request []byte) {
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	// A buffer takes everything.
	_ = form.WriteField("operations",
		fmt.Sprintf(`{"query":"mutation($file:Upload!){importUsers(file:$file,dryRun:%t){id}}","variables":{"file":null}}`, dryRun))
	_ = form.WriteField("map", `{"0":["variables.file"]}`)
	part, _ := form.CreateFormFile("0", "users")
	_, _ = part.Write(file)
	_ = form.Close()
	return form.FormDataContentType(), body.Bytes()
}

// importFile uploads a file as the root, and waits for its report. Unless that is to be applied, it is a dry run.
func (s *process) importFile(ctx context.Context, file []byte, want importReport) error {
	contentType, body := importRequest(file, !want.Applied)
	reply, err := s.transfer(ctx, rootID, http.MethodPost, "/graphql", contentType, bytes.NewReader(body))
	var started struct {
		Data struct{ ImportUsers struct{ ID string } }
	}
	if err = cmp.Or(err, json.Unmarshal(reply, &started)); err != nil || started.Data.ImportUsers.ID == "" {
		return cmp.Or(err, fmt.Errorf("the import did not start: %s", reply))
	}
	var job struct {
		ImportJob struct{ Report *importReport }
	}
	for err == nil && job.ImportJob.Report == nil {
		time.Sleep(pollPause)
		err = s.ask(ctx, sessionOf(rootID), fmt.Sprintf(`{importJob(id:%q){report{applied created updated unchanged problemCount}}}`,
			started.Data.ImportUsers.ID), &job)
	}
	if err == nil && *job.ImportJob.Report != want {
		err = fmt.Errorf("the report is %+v, where %+v was due", *job.ImportJob.Report, want)
	}
	return err
}

// export downloads what a user sees, and checks the number of rows.
func (s *process) export(ctx context.Context, userID int, format string, want int) error {
	file, err := s.transfer(ctx, userID, http.MethodGet, "/export/users."+format, "", nil)
	rowEnd := "\n"
	if format == "xlsx" && err == nil {
		file, err = worksheetOf(file)
		rowEnd = "</row>"
	}
	if rows := bytes.Count(file, []byte(rowEnd)) - 1; err == nil && rows != want {
		err = fmt.Errorf("the export for %s has %d rows, where %d were due", ids.User.Format(userID), rows, want)
	}
	return err
}

func worksheetOf(workbook []byte) ([]byte, error) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	return fs.ReadFile(archive, "xl/worksheets/sheet1.xml")
}

func (s *process) transfer(ctx context.Context, userID int, method, path, contentType string, body io.Reader) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, method, s.url+path, body)
	if err != nil {
		return nil, err
	}
	request.Header = http.Header{"Authorization": {"Bearer " + sessionOf(userID)}, "Content-Type": {contentType}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(response.Body)
	if response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s: %.200s", response.Status, content)
	}
	return content, errors.Join(err, response.Body.Close())
}

func transferTable(transfers []transfer) string {
	var rows [][]string
	for _, t := range transfers {
		rows = append(rows, []string{
			t.Work, t.Name, fmt.Sprint(t.Rows), rounded(t.Seconds), rounded(t.ServerCPU), rounded(t.DatabaseCPU),
			fmt.Sprint(t.PeakMB), rounded(t.P99), rounded(t.Longest),
		})
	}
	return table(rows, "Work", "On", "Rows", "Seconds", "Server CPU s", "PostgreSQL CPU s", "Peak MB", "Decisions' p99 ms", "Longest ms")
}
