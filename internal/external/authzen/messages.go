// Package authzen holds the messages of OpenID AuthZEN's Authorization API 1.0, and the words in
// which this product asks and answers with them.
package authzen

// The API's default paths.
const (
	EvaluationPath  = "/access/v1/evaluation"
	EvaluationsPath = "/access/v1/evaluations"
	MetadataPath    = "/.well-known/authzen-configuration"
)

// The types of subject, and those of resource that are not a resource type's key.
const (
	UserSubject        = "user"
	AnonymousSubject   = "anonymous"
	PermissionResource = "permission"
	ModuleResource     = "module"
	AnyResource        = "resource"
)

// HasAction asks about a flag, or about a level permission at its lowest.
const HasAction = "has"

// Entity is a subject or a resource.
type Entity struct {
	Type       string         `json:"type"`
	ID         string         `json:"id"`
	Properties map[string]any `json:"properties,omitempty"`
}

// Action is what the subject would do.
type Action struct {
	Name       string         `json:"name"`
	Properties map[string]any `json:"properties,omitempty"`
}

// Evaluation is one question.
type Evaluation struct {
	Subject  *Entity        `json:"subject,omitempty"`
	Action   *Action        `json:"action,omitempty"`
	Resource *Entity        `json:"resource,omitempty"`
	Context  map[string]any `json:"context,omitempty"`
}

// Request is one question or, with Evaluations, the defaults for several.
type Request struct {
	Evaluation
	Evaluations []Evaluation `json:"evaluations,omitempty"`
	Options     struct {
		Semantic string `json:"evaluations_semantic"`
	} `json:"options,omitzero"`
}

// Response is one answer or, with Evaluations, several.
type Response struct {
	Decision    *bool          `json:"decision,omitempty"`
	Context     map[string]any `json:"context,omitempty"`
	Evaluations []Response     `json:"evaluations,omitempty"`
}
