package httpserver

import (
	"context"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"bailiwick/internal/api/graphql"
	"bailiwick/internal/api/request"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/importexport"
	"bailiwick/internal/store/db"
)

var exportTypes = map[importexport.Format]string{
	importexport.CSV:  "text/csv; charset=utf-8",
	importexport.XLSX: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	importexport.JSON: "application/json; charset=utf-8",
}

// download is a file on its way out. It may take any time, as long as each piece is taken in time.
type download struct {
	w       http.ResponseWriter
	timeout time.Duration
	// stalled ends the export if the database gives nothing in time.
	stalled           *time.Timer
	name, contentType string
	begun             bool
}

func (d *download) Write(piece []byte) (int, error) {
	if !d.begun {
		d.begun = true
		d.w.Header().Set("Content-Type", d.contentType)
		d.w.Header().Set("Content-Disposition", `attachment; filename="`+d.name+`"`)
	}
	d.stalled.Reset(2 * d.timeout)
	_ = http.NewResponseController(d.w).SetWriteDeadline(time.Now().Add(d.timeout)) // or else the usual one stays
	return d.w.Write(piece)
}

func (s *Server) serveExport(format importexport.Format) http.HandlerFunc {
	return s.plainTextRoute(func(ctx context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
		options, err := readExportQuery(ctx, r.URL.RawQuery, format)
		if err != nil {
			return err
		}
		out := &download{w: w, name: "users." + string(format), contentType: exportTypes[format]}
		return s.sendDownload(r, actor, out, func(ctx context.Context) error { return s.services.Transfer.Export(ctx, actor, options, out) })
	})
}

func (s *Server) serveTenantExport() http.HandlerFunc {
	return s.plainTextRoute(func(_ context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
		id := strings.TrimSuffix(r.PathValue("file"), ".zip")
		out := &download{w: w, name: ids.Group.Format(ids.Group.Parse(id)) + ".zip", contentType: "application/zip"}
		return s.sendDownload(r, actor, out, func(ctx context.Context) error {
			return s.services.Transfer.ExportTenant(ctx, actor, s.services.Log, id, out)
		})
	})
}

func (s *Server) sendDownload(r *http.Request, actor *policy.Actor, out *download, write func(context.Context) error) error {
	// An export is long by nature, so it takes turns but has no limit.
	ctx, cancel := context.WithCancel(s.services.Scheduler.Open(r.Context(), s.auth.Caller(r, actor), budget.Limit{}))
	defer cancel()
	out.timeout, out.stalled = s.timeout, time.AfterFunc(s.timeout, cancel)
	defer out.stalled.Stop()
	err := write(ctx)
	if err != nil && out.begun {
		// Only a broken connection tells the client that the file is not whole.
		request.LogFailure(ctx, s.logger, db.Classify(err), r.Pattern)
		panic(http.ErrAbortHandler)
	}
	return err
}

// readExportQuery takes the export's own parameters, and reads the rest as a UserFilter.
func readExportQuery(ctx context.Context, query string, format importexport.Format) (importexport.ExportOptions, error) {
	options := importexport.ExportOptions{Format: format}
	values, err := url.ParseQuery(query)
	if err != nil {
		return options, apperr.Invalidf("", "The query string is malformed.")
	}
	if given := values["bom"]; given != nil {
		if marked, err := strconv.ParseBool(given[0]); err != nil || len(given) > 1 {
			return options, apperr.Invalidf("bom", "Give bom once, as true or false.")
		} else if marked && format == importexport.CSV {
			options.Format = importexport.MarkedCSV
		}
	}
	for _, list := range values["include"] {
		options.Include = append(options.Include, strings.Split(list, ",")...)
	}
	values.Del("bom")
	values.Del("include")
	options.Filter, err = graphql.UserFilterFrom(ctx, values)
	return options, err
}
