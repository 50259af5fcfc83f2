package scim

import (
	"encoding/json"
	"net/http"
	"strings"

	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/rawjson"
)

// This file mends how the library serves the endpoints that describe the server (RFC 7644, section 4).

const configPath = "/ServiceProviderConfig"

func isDiscoveryPath(path string) bool {
	first, _, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	return path == configPath || first == "Schemas" || first == "ResourceTypes"
}

// needsNoToken leaves out a filter, since parsing one is work that nobody anonymous should cause.
func needsNoToken(r *http.Request) bool {
	return r.Method == http.MethodGet && !r.URL.Query().Has("filter") && isDiscoveryPath(r.URL.Path)
}

// refuseDiscoveryWrite reports whether it has answered. The library would answer a write with 200 or 404.
func refuseDiscoveryWrite(w http.ResponseWriter, r *http.Request) bool {
	if r.Method == http.MethodGet || r.Method == http.MethodHead || !isDiscoveryPath(r.URL.Path) {
		return false
	}
	w.Header().Set("Allow", http.MethodGet)
	WriteError(w, http.StatusMethodNotAllowed, &apperr.Error{Message: "This endpoint can only be read."})
	return true
}

// correctedConfig says that a password can be changed, and leaves out the empty URIs that strict clients refuse.
func correctedConfig(body []byte) []byte {
	var config document
	if json.Unmarshal(body, &config) != nil {
		return body
	}
	config["changePassword"] = document{"supported": true}
	prune(config)
	return rawjson.Of(config)
}
