package policy

import (
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
)

// Rule names what decided. It is the API's Rule.
type Rule string

// The rules that allow.
const (
	SuperAdmin Rule = "SUPER_ADMIN"
	Self       Rule = "SELF"
	Granted    Rule = "GRANTED"
)

// The steps of the rules for resources, which may decide either way.
const (
	Key             Rule = "KEY"
	ClearanceTooLow Rule = "CLEARANCE"
	HiddenParent    Rule = "HIDDEN_PARENT"
	ByResourceGrant Rule = "RESOURCE_GRANT"
	Audience        Rule = "AUDIENCE"
	ExternalDecider Rule = "EXTERNAL_DECIDER"
)

// The rules that refuse.
const (
	NotSignedIn            Rule = "NOT_SIGNED_IN"
	AccountInactive        Rule = "ACCOUNT_INACTIVE"
	ModuleAccess           Rule = "MODULE_ACCESS"
	ReadOnlyToken          Rule = "READ_ONLY_TOKEN"
	PasswordChangeRequired Rule = "PASSWORD_CHANGE_REQUIRED"
	NotFound               Rule = "NOT_FOUND"
	RootAccount            Rule = "ROOT_ACCOUNT"
	OwnAdministrativeData  Rule = "OWN_ADMINISTRATIVE_DATA"
	IsBuiltIn              Rule = "BUILT_IN"
	DefaultGroup           Rule = "DEFAULT_GROUP"
	PermissionMissing      Rule = "PERMISSION_MISSING"
	OutOfScope             Rule = "OUT_OF_SCOPE"
	OutOfReach             Rule = "OUT_OF_REACH"
	TargetIsSuperAdmin     Rule = "TARGET_IS_SUPER_ADMIN"
	SuperAdminOnly         Rule = "SUPER_ADMIN_ONLY"
	NotHeld                Rule = "NOT_HELD"
	TargetOutranks         Rule = "TARGET_OUTRANKS"
	Protected              Rule = "PROTECTED"
	Impersonating          Rule = "IMPERSONATING"
	RegistrationClosed     Rule = "REGISTRATION_CLOSED"
	ByJoinPolicy           Rule = "JOIN_POLICY"
	LastWayIn              Rule = "LAST_WAY_IN"
	FreshSignInNeeded      Rule = "FRESH_SIGN_IN"
	OrphanUser             Rule = "ORPHAN_USER"
	GroupCycle             Rule = "GROUP_CYCLE"
	ParentDeleted          Rule = "PARENT_DELETED"
	NameTaken              Rule = "NAME_TAKEN"
	StaleVersion           Rule = "STALE_VERSION"
	NotApplicable          Rule = "NOT_APPLICABLE"
	WeakPassword           Rule = "WEAK_PASSWORD"
	TenantBorder           Rule = "TENANT_BORDER"
	RoleOutOfPlace         Rule = "ROLE_OUT_OF_PLACE"
	FactorSetupRequired    Rule = "SECOND_FACTOR_SETUP_REQUIRED"
	ProviderOnly           Rule = "PROVIDER_ONLY"
)

const (
	signInMessage    = "You are not allowed to perform this operation. Please log into the site and try again."
	forbiddenMessage = "You are not allowed to perform this operation. Please contact the site administrator if you think this is an error."
)

// refusal is one step's objection. The zero value is none. A reason never names what the caller
// may not see.
type refusal struct {
	rule   Rule
	reason string
	field  string
}

func refuse(rule Rule, reason string) refusal { return refusal{rule: rule, reason: reason} }

func refuseIf(applies bool, rule Rule, reason string) refusal {
	if applies {
		return refuse(rule, reason)
	}
	return refusal{}
}

func (r refusal) unless(passes bool) refusal {
	if passes {
		return refusal{}
	}
	return r
}

func (r refusal) applies() bool { return r.rule != "" }

func (r refusal) at(field string) refusal {
	r.field = field
	return r
}

func firstOf(refusals ...refusal) refusal {
	found, _ := sliceutil.Find(refusals, refusal.applies)
	return found
}

func firstAmong[T any](list []T, check func(T) refusal) refusal {
	for _, item := range list {
		if r := check(item); r.applies() {
			return r
		}
	}
	return refusal{}
}

func (r refusal) err() error {
	if !r.applies() {
		return nil
	}
	err := &apperr.Error{Message: r.reason, Rule: string(r.rule), Reason: r.reason, Field: r.field}
	switch r.rule {
	case NotSignedIn:
		err.Code, err.Message = apperr.Unauthenticated, signInMessage
	case NotFound:
		err.Code = apperr.NotFound
	case OrphanUser, GroupCycle, ParentDeleted, NameTaken, StaleVersion, LastWayIn, TenantBorder, RoleOutOfPlace:
		err.Code = apperr.Conflict
	case NotApplicable, WeakPassword:
		err.Code = apperr.Invalid
	default:
		err.Code, err.Message = apperr.Forbidden, forbiddenMessage
	}
	return err
}

// Refusal is the error for a rule whose facts are not in the snapshot, such as a taken login.
func Refusal(rule Rule, field, reason string) error { return refuse(rule, reason).at(field).err() }

// CheckVersion refuses an edit that was made from an older copy.
func CheckVersion(current int, expected *int) error {
	stale := expected != nil && *expected != current
	return refuseIf(stale, StaleVersion, "It has changed since that version was read.").at("ifVersion").err()
}

// Decision is the answer to "may they?". The zero value refuses.
type Decision struct {
	Allowed bool
	Rule    Rule
	Reason  string

	field  string
	passed step
	// authorizes is set only by decide, so no other package can make up a decision that permits a write.
	authorizes bool
}

// AuthorizesWrite reports whether the rules have allowed a change, as opposed to a read or a check.
func (d Decision) AuthorizesWrite() bool { return d.Allowed && d.authorizes }

// Err returns nil if the decision allows, and the refusal otherwise.
func (d Decision) Err() error {
	if d.Allowed {
		return nil
	}
	if d.Rule == "" {
		return refuse(PermissionMissing, "No rule allows this.").err()
	}
	return refusal{d.Rule, d.Reason, d.field}.err()
}

// Trace lists the steps that were passed, and then the one that decided.
func (d Decision) Trace() []string {
	var lines []string
	for i, text := range stepTexts {
		if d.passed&(1<<i) != 0 {
			lines = append(lines, text)
		}
	}
	return append(lines, string(d.Rule)+": "+d.Reason)
}

// pass records a step, or ends the decision with the step's refusal.
func (d *Decision) pass(s step, r refusal) bool {
	if r.applies() {
		d.Rule, d.Reason, d.field = r.rule, r.reason, r.field
		return false
	}
	d.passed |= s
	return true
}

// try is pass for a step that not every request has.
func (d *Decision) try(s step, check func() refusal) bool {
	return check == nil || d.pass(s, check())
}

func (d *Decision) allow(rule Rule, reason string) Decision {
	d.Allowed, d.Rule, d.Reason = true, rule, reason
	return *d
}
