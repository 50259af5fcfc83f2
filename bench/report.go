package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The kinds of work, and the baseline of each.
const (
	decisionWork, floorName        = "decision", "gqlgen, constant resolver"
	checkWork, casbinName          = "check in process", "Casbin"
	pageWork, postgraphileName     = "page", "PostGraphile"
	writeWork, pgbenchName         = "write", "pgbench"
	atLeast, atMost, inProcessName = "at least", "at most", "Bailiwick"
)

// figure is one round of one contender. Times are in milliseconds, and processor time in
// microseconds for each request.
type figure struct {
	Work        string  `json:"work"`
	Name        string  `json:"name"`
	PerSecond   float64 `json:"perSecond"`
	P50         float64 `json:"p50Ms"`
	P99         float64 `json:"p99Ms"`
	ServerCPU   float64 `json:"serverCpuMicros"`
	DatabaseCPU float64 `json:"databaseCpuMicros"`
}

// footprint is what the process takes on one site. The peak is over all loads.
type footprint struct {
	Name         string  `json:"name"`
	ReadySeconds float64 `json:"readySeconds"`
	EmptyMB      int     `json:"emptyMB"`
	ReadyMB      int     `json:"readyMB"`
	PeakMB       int     `json:"peakMB"`
}

// result is a figure that has a target.
type result struct {
	key   string
	value float64
	bound string
	limit float64
}

func (r result) holds() bool {
	return r.bound == atLeast && r.value >= r.limit || r.bound == atMost && r.value <= r.limit
}

type report struct {
	Setting    string
	Figures    []figure
	Footprints []*footprint
	Transfers  []transfer
	Stalls     []stall
	results    []result
}

// rate is zero for what was not measured.
func (r *report) rate(work, name string) float64 {
	if i := slices.IndexFunc(r.Figures, func(f figure) bool { return f.Work == work && f.Name == name }); i >= 0 {
		return r.Figures[i].PerSecond
	}
	return 0
}

// ratio adds a result, if both of its figures were measured.
func (r *report) ratio(key string, value, base float64, bound string, limit float64) {
	if value > 0 && base > 0 {
		r.results = append(r.results, result{key, value / base, bound, limit})
	}
}

// conclude works out each result whose parts were measured.
func (b *bench) conclude() {
	r, first, last := &b.report, b.sites[0], b.sites[len(b.sites)-1]
	for _, at := range b.sites {
		if at.footprint.ReadyMB+at.footprint.PeakMB > 0 || at.footprint.ReadySeconds > 0 {
			r.Footprints = append(r.Footprints, at.footprint)
		}
	}
	if b.tenTimes {
		r.ratio("startGrowth", last.footprint.ReadySeconds, first.footprint.ReadySeconds, atMost, 12)
		r.ratio("readyMemoryGrowth", float64(last.footprint.ReadyMB), float64(first.footprint.ReadyMB), atMost, 12)
		r.ratio("peakMemoryGrowth", float64(last.footprint.PeakMB), float64(first.footprint.PeakMB), atMost, 12)
		for _, work := range []string{decisionWork, pageWork, writeWork} {
			r.ratio(work+"Slowdown", r.rate(work, first.name), r.rate(work, last.name), atMost, 1.5)
		}
		return
	}
	r.ratio("decisionVsFloor", r.rate(decisionWork, first.name), r.rate(decisionWork, floorName), atLeast, 0.6)
	r.ratio("decisionVsCasbin", r.rate(checkWork, inProcessName), r.rate(checkWork, casbinName), atLeast, 2000)
	r.ratio("decisionVsTunedCasbin", r.rate(checkWork, inProcessName), r.rate(checkWork, tunedCasbinName), atLeast, 2000)
	r.ratio("pageVsPostgraphile", r.rate(pageWork, first.name), r.rate(pageWork, postgraphileName), atLeast, 1.2)
	r.ratio("writeVsPgbench", r.rate(writeWork, first.name), r.rate(writeWork, pgbenchName), atLeast, 0.3)
	r.ratio("decisionBesideWrites", r.rate(decisionWork, first.name+besideSuffix), r.rate(decisionWork, first.name), atLeast, 0.5)
	r.ratio("emptyMB", float64(first.footprint.EmptyMB), 1, atMost, 50)
	r.ratio("readyMB", float64(first.footprint.ReadyMB), 1, atMost, 150)
	r.ratio("peakMB", float64(first.footprint.PeakMB), 1, atMost, 150)
}

func (r *report) writeJSON(w io.Writer) error {
	object := map[string]any{"setting": r.Setting, "figures": r.Figures, "footprints": r.Footprints, "transfers": r.Transfers}
	object["stalls"] = r.Stalls
	for _, result := range r.results {
		object[result.key] = result.value
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(object)
}

func (r *report) writeTables(w io.Writer) error {
	var results, figures, footprints [][]string
	for _, result := range r.results {
		verdict := map[bool]string{true: "yes", false: "NO"}[result.holds()]
		results = append(results, []string{"`" + result.key + "`", rounded(result.value), fmt.Sprint(result.bound, " ", result.limit), verdict})
	}
	for _, f := range r.Figures {
		figures = append(figures, []string{
			f.Work, f.Name, rounded(f.PerSecond), rounded(f.P50), rounded(f.P99), rounded(f.ServerCPU), rounded(f.DatabaseCPU),
		})
	}
	for _, f := range r.Footprints {
		footprints = append(footprints, []string{
			f.Name, rounded(f.ReadySeconds), rounded(float64(f.EmptyMB)), rounded(float64(f.ReadyMB)), rounded(float64(f.PeakMB)),
		})
	}
	_, err := fmt.Fprint(w, "\n", r.Setting, "\n",
		table(results, "Key", "Measured", "Target", "Holds"),
		table(figures, "Work", "By", "A second", "p50 ms", "p99 ms", "Server µs", "PostgreSQL µs"),
		table(footprints, "On", "Ready in s", "Empty MB", "Ready MB", "Peak MB"),
		transferTable(r.Transfers), stallTable(r.Stalls))
	return err
}

func table(rows [][]string, heads ...string) (text string) {
	if len(rows) == 0 {
		return ""
	}
	for _, row := range append([][]string{heads, slices.Repeat([]string{"---"}, len(heads))}, rows...) {
		text += "| " + strings.Join(row, " | ") + " |\n"
	}
	return "\n" + text
}

// rounded keeps at least three digits, and leaves a blank for what was not measured.
func rounded(value float64) string {
	if value <= 0 {
		return ""
	} else if value == math.Trunc(value) {
		return strconv.Itoa(int(value))
	}
	return strconv.FormatFloat(value, 'f', max(2-int(math.Floor(math.Log10(value))), 0), 64)
}
