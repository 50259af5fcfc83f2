package httpserver

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"time"

	"bailiwick/internal/api/request"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/service/directory"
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
	stalled *time.Timer
	format  importexport.Format
	begun   bool
}

func (d *download) Write(piece []byte) (int, error) {
	if !d.begun {
		d.begun = true
		d.w.Header().Set("Content-Type", exportTypes[d.format])
		d.w.Header().Set("Content-Disposition", `attachment; filename="users.`+string(d.format)+`"`)
	}
	d.stalled.Reset(2 * d.timeout)
	_ = http.NewResponseController(d.w).SetWriteDeadline(time.Now().Add(d.timeout)) // or else the usual one stays
	return d.w.Write(piece)
}

func (s *Server) serveExport(format importexport.Format) http.HandlerFunc {
	return s.plainTextRoute(func(_ context.Context, w http.ResponseWriter, r *http.Request, actor *policy.Actor) error {
		filter, marked, err := readExportQuery(r.URL.RawQuery)
		if err != nil {
			return err
		}
		ctx, cancel := context.WithCancel(r.Context())
		defer cancel()
		out, written := &download{w: w, timeout: s.timeout, stalled: time.AfterFunc(s.timeout, cancel), format: format}, format
		defer out.stalled.Stop()
		if marked && format == importexport.CSV {
			written = importexport.MarkedCSV
		}
		if err = s.services.Transfer.Export(ctx, actor, filter, written, out); err != nil && out.begun {
			// Only a broken connection tells the client that the file is not whole.
			request.LogFailure(ctx, s.logger, db.Classify(err), r.Pattern)
			panic(http.ErrAbortHandler)
		}
		return err
	})
}

// readExportQuery refuses what it does not understand, as leaving a filter out would export more.
func readExportQuery(query string) (filter directory.UserFilter, marked bool, err error) {
	values, err := url.ParseQuery(query)
	if err != nil {
		return filter, false, apperr.Invalidf("", "The query string is malformed.")
	}
	var bom *bool
	texts := map[string]**string{"search": &filter.Search, "groupId": &filter.GroupID, "role": &filter.Role, "profileId": &filter.ProfileID}
	flags := map[string]**bool{
		"includeSubgroups": &filter.IncludeSubgroups, "superAdmin": &filter.SuperAdmin, "protected": &filter.Protected, "bom": &bom,
	}
	states := []snapshot.Status{snapshot.Active, snapshot.Banned, snapshot.PendingApproval, snapshot.PendingVerification}
	for name, given := range values {
		switch truth, notBoolean := strconv.ParseBool(given[0]); {
		case name == "ids":
			filter.IDs = given
		case len(given) > 1:
			return filter, false, apperr.Invalidf(name, "%.50q is given twice.", name)
		case texts[name] != nil:
			*texts[name] = &given[0]
		case flags[name] != nil && notBoolean == nil:
			*flags[name] = &truth
		case name == "status" && slices.Contains(states, snapshot.Status(given[0])):
			filter.Status = new(snapshot.Status(given[0]))
		default:
			return filter, false, apperr.Invalidf(name, "An export has no parameter %.50q with the value %.50q.", name, given[0])
		}
	}
	return filter, bom != nil && *bom, nil
}
