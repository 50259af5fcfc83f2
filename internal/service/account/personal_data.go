package account

import (
	"cmp"
	"context"
	"maps"

	"bailiwick/ent/auditentry"
	"bailiwick/ent/provision"
	"bailiwick/ent/setting"
	"bailiwick/ent/token"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

type object = map[string]any

// PersonalData returns all that is stored about the caller but secrets, or nil for an anonymous one.
func (s *Service) PersonalData(ctx context.Context, actor *policy.Actor) (rawjson.Value, error) {
	if err := actor.AdmitRead(); err != nil || actor.User == nil {
		return nil, err
	}
	id, client := actor.User.ID, s.store.Client
	row, err := client.User.Get(ctx, id)
	settings, settingsErr := client.Setting.Query().Where(setting.OwnerKind(ids.User), setting.OwnerID(id)).All(ctx)
	log, logErr := s.ownLog(ctx, actor)
	credentials, credentialsErr := s.ownCredentials(ctx, actor)
	provisions, provisionsErr := client.Provision.Query().Where(provision.UserID(id)).All(ctx)
	if err = apperr.First(err, settingsErr, logErr, credentialsErr, provisionsErr); err != nil {
		return nil, err
	}
	byModule := object{}
	for _, own := range settings {
		if module := actor.Snapshot.Module(own.ModuleID); module != nil {
			byModule[module.Key] = own.Content
		}
	}
	data := object{
		"id": ids.User.Format(id), "login": row.Login, "email": text.Optional(row.Email), "emailVerified": row.EmailVerified,
		"pendingEmail": text.Optional(row.PendingEmail), "firstName": text.Optional(row.FirstName), "lastName": text.Optional(row.LastName),
		"phone": text.Optional(row.Phone), "locale": text.Optional(row.Locale), "timeZone": text.Optional(row.TimeZone),
		"createdAt": row.CreatedAt, "updatedAt": row.UpdatedAt, "lastSignInAt": row.LastSignInAt, "lastSeenAt": row.LastSeenAt,
		"attributes": row.Attributes.Merge(nil), "settings": byModule, "log": log,
	}
	if row.KeptID != "" {
		data["keptId"] = row.KeptID
	}
	for _, row := range provisions {
		data["externalId"], data["scim"] = text.Optional(row.ExternalID), rawjson.Value(cmp.Or(row.Document, "{}"))
	}
	maps.Copy(data, change.DescribeUser(actor.Snapshot, actor.User))
	maps.Copy(data, credentials)
	return rawjson.Of(data), nil
}

func (s *Service) ownCredentials(ctx context.Context, actor *policy.Actor) (object, error) {
	id := actor.User.ID
	tokens, err := s.Tokens(ctx, actor, []int{id})
	identities, identitiesErr := s.Identities(ctx, actor, []int{id})
	factors, factorsErr := s.Factors(ctx, actor, []int{id})
	lists := map[string][]object{"sessions": {}, "apiTokens": {}, "identities": {}, "secondFactors": {}}
	add := func(list string, item, more object) {
		maps.Copy(item, more)
		lists[list] = append(lists[list], item)
	}
	for _, row := range tokens[id] {
		times := object{"createdAt": row.CreatedAt, "expiresAt": row.ExpiresAt, "lastUsedAt": row.LastUsedAt}
		if row.Kind == token.KindAPI {
			add("apiTokens", loggedToken(row), times)
		} else {
			add("sessions", object{"id": ids.Session.Format(row.ID), "address": row.Address, "userAgent": row.UserAgent}, times)
		}
	}
	for _, row := range identities[id] {
		add("identities", loggedIdentity(row), object{"createdAt": row.CreatedAt})
	}
	for _, row := range factors[id] {
		add("secondFactors", loggedFactor(row), object{"name": row.Name, "createdAt": row.CreatedAt, "lastUsedAt": row.LastUsedAt})
	}
	all := object{}
	for name, list := range lists {
		all[name] = list
	}
	return all, apperr.First(err, identitiesErr, factorsErr)
}

// ownLog lists what was done to the caller, with its values, and what they did, without: those
// values are somebody else's data.
func (s *Service) ownLog(ctx context.Context, actor *policy.Actor) ([]object, error) {
	about := auditentry.And(auditentry.TargetKind(ids.User), auditentry.TargetID(actor.User.ID))
	audit.AwaitPending(ctx, s.store)
	rows, err := s.store.Client.AuditEntry.Query().Where(auditentry.Or(about, auditentry.ActorID(actor.User.ID))).
		Order(auditentry.ByID()).All(ctx)
	entries := []object{}
	for _, row := range rows {
		entry := object{
			"at": row.At, "action": row.Action, "allowed": row.Allowed, "byYou": row.ActorID == actor.User.ID && row.ImpersonatorID == 0,
		}
		if row.TargetKind.Ref(row.TargetID) == self(actor) && err == nil {
			entry["changes"], err = audit.ChangesFor(actor, row)
		}
		entries = append(entries, entry)
	}
	return entries, err
}
