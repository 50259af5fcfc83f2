package request

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"strings"
	"unicode/utf8"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/limits"
)

// ErrIncomplete answers a request whose body broke off.
var ErrIncomplete = apperr.Invalidf("", "The request's body did not arrive whole.")

const plainJSON = "application/json"

// ReadJSON reads a body of at most limit bytes.
// It insists on JSON, which a page on another origin cannot send without CORS's permission.
func ReadJSON(w http.ResponseWriter, r *http.Request, limit int, body any) (status int, err error) {
	if contentType := r.Header.Get("Content-Type"); contentType != plainJSON {
		mediaType, parameters, _ := mime.ParseMediaType(contentType)
		if charset := parameters["charset"]; mediaType != plainJSON || charset != "" && !strings.EqualFold(charset, "utf-8") {
			return http.StatusUnsupportedMediaType, apperr.Invalidf("", "Content-Type must be application/json, in UTF-8.")
		}
	}
	encoded, err := io.ReadAll(http.MaxBytesReader(w, r.Body, int64(limit)))
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return http.StatusRequestEntityTooLarge, limits.Exceeded("", "The size of the request in bytes", "max-body-bytes", limit)
	}
	switch {
	case err != nil:
		err = ErrIncomplete
	case !utf8.Valid(encoded):
		// The decoder would put question marks in place of the bad bytes, and say nothing.
		err = apperr.Invalidf("", "The request's body is not valid UTF-8.")
	default:
		err = explainJSON(DecodeJSON(bytes.TrimPrefix(encoded, []byte("\uFEFF")), body))
	}
	return http.StatusBadRequest, err
}

// DecodeJSON reads exactly one value, and keeps numbers as they were written.
func DecodeJSON(encoded []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(encoded))
	decoder.UseNumber()
	if err := decoder.Decode(into); err != nil {
		return err
	}
	if len(bytes.TrimSpace(encoded[decoder.InputOffset():])) > 0 {
		return errors.New("more follows the JSON value")
	}
	return nil
}

func explainJSON(err error) error {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return apperr.Invalidf(mismatch.Field, "%s cannot be a JSON %s.", mismatch.Field, mismatch.Value)
	} else if ok {
		return apperr.Invalidf("", "The request's body must be one JSON object.")
	} else if err != nil {
		return apperr.Invalidf("", "The request's body is not JSON: %v.", err)
	}
	return nil
}
