// Package mail writes mail from templates into a database outbox, and delivers it from there.
package mail

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"bailiwick/ent"
	"bailiwick/ent/template"
	"bailiwick/internal/base/apperr"
)

// Kind is an occasion for mail. It is the API's MailKind.
type Kind string

// The occasions.
const (
	Welcome                Kind = "WELCOME"
	WelcomePendingApproval Kind = "WELCOME_PENDING_APPROVAL"
	ApprovalRequest        Kind = "APPROVAL_REQUEST"
	Approved               Kind = "APPROVED"
	Rejected               Kind = "REJECTED"
	Activation             Kind = "ACTIVATION"
	PasswordRecovery       Kind = "PASSWORD_RECOVERY"
	EmailChange            Kind = "EMAIL_CHANGE"
	EmailChanged           Kind = "EMAIL_CHANGED"
	Banned                 Kind = "BANNED"
	Deleted                Kind = "DELETED"
	AlreadyRegistered      Kind = "ALREADY_REGISTERED"
	JoinRequest            Kind = "JOIN_REQUEST"
	JoinApproved           Kind = "JOIN_APPROVED"
	JoinDeclined           Kind = "JOIN_DECLINED"
	GroupInvitation        Kind = "GROUP_INVITATION"
	Invitation             Kind = "INVITATION"
)

// Template is the text of one kind of mail. It can only name variables: with no loops or calls, it
// cannot run long, and a one-time link is never among them.
type Template struct {
	Kind       Kind
	Subject    string
	Body       string
	Customised bool
}

const greeting = "Hello {{displayName}},\n\n"

var defaults = []Template{
	{Kind: Welcome, Subject: "Welcome to {{siteName}}", Body: greeting + "Your account at {{siteName}} is ready. Your login is {{login}}."},
	{
		Kind: WelcomePendingApproval, Subject: "Your registration at {{siteName}}",
		Body: greeting + "Thank you for registering. We will write again once an administrator has looked at your request.",
	},
	{
		Kind: ApprovalRequest, Subject: "{{login}} is waiting for approval",
		Body: "{{displayName}} ({{email}}) has registered at {{siteName}} as {{login}}, and is waiting for approval at {{siteUrl}}",
	},
	{Kind: Approved, Subject: "Your account at {{siteName}} is approved", Body: greeting + "You can now sign in as {{login}} at {{siteUrl}}"},
	{Kind: Rejected, Subject: "Your registration at {{siteName}}", Body: greeting + "We are sorry: your registration was not approved."},
	{
		Kind: Activation, Subject: "Confirm your address for {{siteName}}",
		Body: "This address was given for the account {{login}} at {{siteName}}. If that is not your account, ignore this mail.",
	},
	{
		Kind: PasswordRecovery, Subject: "Reset your password for {{siteName}}",
		Body: greeting + "Somebody asked for a new password for {{login}}. If you do not want one, ignore this mail.",
	},
	{
		Kind: EmailChange, Subject: "Confirm your new address for {{siteName}}",
		Body: "The account {{login}} at {{siteName}} asked to use this address. If that is not your account, ignore this mail.",
	},
	{
		Kind: EmailChanged, Subject: "Your address at {{siteName}} has changed",
		Body: greeting + "The account {{login}} no longer uses this address. If you did not expect that, contact the site's administrator.",
	},
	{Kind: Banned, Subject: "Your account at {{siteName}} is locked", Body: greeting + "An administrator has locked the account {{login}}."},
	{Kind: Deleted, Subject: "Your account at {{siteName}} is deleted", Body: greeting + "The account {{login}} has been deleted."},
	{
		Kind: AlreadyRegistered, Subject: "You already have an account at {{siteName}}",
		Body: greeting + "Somebody tried to register with this address, which belongs to the account {{login}}. If that was you, " +
			"sign in or ask for a new password at {{siteUrl}}\n\nIf it was not you, ignore this mail. Nothing has changed.",
	},
	{
		Kind: JoinRequest, Subject: "{{displayName}} asks to join {{groupName}}",
		Body: "{{displayName}} asks to join the group {{groupName}} at {{siteName}}. Let them in, or decline, at {{siteUrl}}",
	},
	{
		Kind: JoinApproved, Subject: "You are a member of {{groupName}}",
		Body: greeting + "Your request to join the group {{groupName}} at {{siteName}} was approved. You find it at {{siteUrl}}my-groups",
	},
	{
		Kind: JoinDeclined, Subject: "Your request to join {{groupName}}",
		Body: greeting + "We are sorry: your request to join the group {{groupName}} at {{siteName}} was declined.",
	},
	{
		Kind: GroupInvitation, Subject: "You are invited to {{groupName}}",
		Body: greeting + "You are invited to the group {{groupName}} at {{siteName}}. Accept, or decline, at {{siteUrl}}my-groups",
	},
	{
		Kind: Invitation, Subject: "{{inviterName}} invites you to {{groupName}}",
		Body: "{{inviterName}} invites you to {{groupName}} at {{siteName}}. If you did not expect this, ignore this mail.",
	},
}

var (
	variables   = []string{"siteName", "siteUrl", "login", "displayName", "email"}
	placeholder = regexp.MustCompile(`\{\{\s*\.?(\w+)\s*\}\}`)
)

// Variables lists the names that the template can use.
func (t Template) Variables() []string {
	switch t.Kind {
	case JoinRequest:
		// Its readers may know no more of the applicant than the name.
		return []string{"siteName", "siteUrl", "displayName", "groupName"}
	case Invitation:
		return []string{"siteName", "siteUrl", "inviterName", "groupName"}
	case JoinApproved, JoinDeclined, GroupInvitation:
		return append(slices.Clone(variables), "groupName")
	default:
		return variables
	}
}

// check refuses text that would not come out as its writer meant.
func check(field, text string, variables []string) error {
	for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
		if !slices.Contains(variables, match[1]) {
			return apperr.Invalidf(field, "There is no variable %.100q; use %s.", match[1], strings.Join(variables, ", "))
		}
	}
	if rest := placeholder.ReplaceAllString(text, ""); strings.Contains(rest, "{{") || strings.Contains(rest, "}}") {
		return apperr.Invalidf(field, "%s has braces that do not enclose one variable, as {{login}} does.", field)
	}
	return nil
}

// fill makes one pass, so that braces in a value stay as they are.
func fill(text string, values map[string]string) string {
	return placeholder.ReplaceAllStringFunc(text, func(found string) string { return values[placeholder.FindStringSubmatch(found)[1]] })
}

func loadTemplates(ctx context.Context, client *ent.Client, only ...Kind) ([]*Template, error) {
	query := client.Template.Query()
	for _, kind := range only {
		query.Where(template.Kind(string(kind)))
	}
	rows, err := query.All(ctx)
	var list []*Template
	for _, t := range defaults {
		if i := slices.IndexFunc(rows, func(row *ent.Template) bool { return row.Kind == string(t.Kind) }); i >= 0 {
			t = Template{t.Kind, rows[i].Subject, rows[i].Body, true}
		}
		if len(only) == 0 || slices.Contains(only, t.Kind) {
			list = append(list, &t)
		}
	}
	return list, err
}

func loadTemplate(ctx context.Context, client *ent.Client, kind Kind) (*Template, error) {
	list, err := loadTemplates(ctx, client, kind)
	if len(list) == 0 {
		return nil, apperr.Invalidf("kind", "There is no such kind of mail.")
	}
	return list[0], err
}
