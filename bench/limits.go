package main

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"
)

// memoryCap is a hard limit on the server's writable memory; passing it ends the process.
const memoryCap = 500_000_000

// excess is a request past a limit, and a text that its refusal must hold.
type excess struct {
	name, want, contentType string
	body                    []byte
}

func repeated(count int, format string) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(format))
	}
	return all.String()
}

func excessiveQuery(name, want, query string) excess {
	return excess{name, want, "application/json", fmt.Appendf(nil, `{"query":%q}`, query)}
}

func excessiveUpload(name, want string, content []byte) excess {
	contentType, body := importRequest(content, false)
	return excess{name, want, contentType, body}
}

// workbookOfAGigabyte checks no error, as writing to memory cannot fail.
func workbookOfAGigabyte() []byte {
	var packed bytes.Buffer
	archive, spaces := zip.NewWriter(&packed), bytes.Repeat([]byte(" "), 1<<20)
	_, _ = archive.Create("[Content_Types].xml")
	_, _ = archive.Create("xl/workbook.xml")
	sheet, _ := archive.Create("xl/worksheets/sheet1.xml")
	for range 1 << 10 {
		_, _ = sheet.Write(spaces)
	}
	_ = archive.Close()
	return packed.Bytes()
}

func excesses() []excess {
	return []excess{
		excessiveQuery("a body of 200 MB", "max-body-bytes", strings.Repeat(" ", 200_000_000)),
		excessiveUpload("an upload of 200 MB", "max-upload-bytes", bytes.Repeat([]byte("login\n"), 200_000_000/6)),
		excessiveUpload("a workbook that unpacks to 1 GB", "max-upload-bytes", workbookOfAGigabyte()),
		excessiveQuery("fields 400,000 deep", "max-query-depth", strings.Repeat("{a", 400_000)),
		excessiveQuery("a value 900,000 deep", "TOO_LARGE", "{node(id:"+strings.Repeat("[", 900_000)),
		excessiveQuery("400,000 fields", "max-query-fields", "{"+strings.Repeat("a ", 400_000)+"}"),
		excessiveQuery("fragments that double 40 times", "TOO_LARGE",
			"{...F0}fragment F40 on Query{__typename}"+repeated(40, "fragment F# on Query{...F+ ...F+}")),
		excessiveQuery("900 full pages", "max-query-cost", "{"+repeated(900, "a#:users(first:500){nodes{id}}")+"}"),
		excessiveQuery("a page of 2 billion", "TOO_LARGE", "{users(first:2000000000){nodes{id}}}"),
		excessiveQuery("60,000 ids", "TOO_LARGE", "mutation{bulkUpdateUsers(change:{action:BAN},ids:["+repeated(60_000,
			`"user_+"`+" ")+"]){__typename}}"),
		excessiveQuery("5,001 roles", "TOO_LARGE",
			`mutation{registerModule(input:{key:"big",name:"Big",roles:[`+repeated(5001, `{key:"r#",name:"R"}`)+"]}){__typename}}"),
		excessiveQuery("settings of 900 KB", "max-settings-bytes",
			`mutation{setUserSettings(userId:"user_1",module:"home",values:{a:"`+strings.Repeat("x", 900_000)+`"}){__typename}}`),
		excessiveQuery("a name of 900,000 characters", "INVALID",
			`mutation{createGroup(input:{name:"`+strings.Repeat("x", 900_000)+`"}){__typename}}`),
	}
}

// measureLimits times the refusal of requests far past each limit, by a server under a memory cap.
func (b *bench) measureLimits(ctx context.Context) (err error) {
	s, err := start(ctx, "prlimit", slices.Concat([]string{fmt.Sprint("--data=", memoryCap), b.program}, b.sites[0].flags)...)
	if err != nil {
		return fmt.Errorf("this part needs prlimit, from util-linux: %w", err)
	}
	defer func() { err = errors.Join(err, s.stop()) }()
	var slowest time.Duration
	for _, e := range excesses() {
		began := time.Now()
		if err := s.refuses(ctx, e); err != nil {
			return fmt.Errorf("%s: %w", e.name, err)
		}
		took := time.Since(began)
		slowest = max(slowest, took)
		fmt.Printf("  %-34s refused in %4.0f ms, peak %d MB\n", e.name, milliseconds(took), s.megabytes("VmHWM"))
	}
	b.report.results = append(b.report.results, result{"slowestRefusalMs", milliseconds(slowest), atMost, 1000},
		result{"refusalsPeakMB", float64(s.megabytes("VmHWM")), atMost, memoryCap / 1e6})
	return nil
}

func (s *process) refuses(ctx context.Context, e excess) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, s.url+"/graphql", bytes.NewReader(e.body))
	if err != nil {
		return err
	}
	request.Header = http.Header{"Content-Type": {e.contentType}, "Authorization": {"Bearer " + sessionOf(rootID)}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	answer, err := io.ReadAll(response.Body)
	if !bytes.Contains(answer, []byte(e.want)) {
		err = errors.Join(err, fmt.Errorf("the answer lacks %s: %.300s", e.want, answer))
	}
	return errors.Join(err, response.Body.Close())
}
