package content

import (
	"cmp"
	"context"
	"crypto/subtle"
	"fmt"
	"net/url"
	"strings"

	"github.com/gorilla/feeds"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/paging"
)

// feedToken is derived from the secret key, so that it can be shown again without being stored. One that is bound to a tenant names it.
func (s *Service) feedToken(user *ent.User, boundTo int) string {
	binding := ""
	if boundTo != 0 {
		binding = "." + ids.Group.Format(boundTo)
	}
	return ids.User.Format(user.ID) + "." + s.Key.Derived(fmt.Sprint("feeds of ", user.ID, " at ", user.FeedEpoch)+binding) + binding
}

func (s *Service) feedAddress(groupID int) string {
	return s.PublicURL + "/groups/" + ids.Group.Format(groupID) + "/feed.atom"
}

// FeedURL returns the address of a group's feed for the actor, whose row own is, or "" if they get none.
func (s *Service) FeedURL(actor *policy.Actor, group *snapshot.Group, own *ent.User) string {
	switch {
	case !group.FeedEnabled || !actor.MayOpenHomepage(group.ID) || !actor.SeesFeedToken():
		return ""
	case own == nil:
		return s.feedAddress(group.ID)
	}
	return s.feedAddress(group.ID) + "?token=" + s.feedToken(own, actor.Caller.BoundTo)
}

// ResetFeedToken makes all of a user's feed addresses stop working. Without an id it is the caller's.
func (s *Service) ResetFeedToken(ctx context.Context, actor *policy.Actor, id *string) (change.Result, error) {
	target := ids.User.Ref(cmp.Or(ids.User.ParseOptional(id), actor.Caller.UserID))
	return s.Runner.Transact(ctx, actor, audit.ResetFeedToken, target, func(w *change.Tx) error {
		if err := w.Actor.MayResetFeedToken(target.Number).Err(); err != nil {
			return err
		}
		if err := w.AdvanceFeedEpoch(ctx, target.Number); err != nil {
			return err
		}
		return w.RecordField(ctx, "feedUrl", nil, "changed")
	})
}

// reader returns whom a feed token stands for. It is used for nothing but feeds.
func (s *Service) reader(ctx context.Context, actor *policy.Actor, token string) (*policy.Actor, error) {
	id, rest, _ := strings.Cut(token, ".")
	_, tenant, _ := strings.Cut(rest, ".")
	caller := policy.Caller{UserID: ids.User.Parse(id), ReadOnly: true}
	caller.BoundTo = ids.Group.ParseOptional(text.Optional(tenant))
	row, err := s.Runner.Store.Client.User.Get(ctx, caller.UserID)
	if err != nil || subtle.ConstantTimeCompare([]byte(token), []byte(s.feedToken(row, caller.BoundTo))) != 1 {
		return nil, apperr.First(ent.MaskNotFound(err), credential.ErrInvalidToken)
	}
	return credential.Admit(policy.NewActor(actor.Snapshot, caller, actor.Now))
}

// Feed returns the first page of a group's homepage as Atom, for the token's user or else the actor.
func (s *Service) Feed(ctx context.Context, actor *policy.Actor, groupID, token string) (atom string, err error) {
	if token != "" {
		if actor, err = s.reader(ctx, actor, token); err != nil {
			return "", err
		}
	}
	group := actor.Snapshot.Group(ids.Group.Parse(groupID))
	var list *List
	if group != nil && group.FeedEnabled {
		list, err = s.Homepage(ctx, actor, group.ID, paging.Request{})
	}
	if list == nil {
		return "", apperr.First(err, policy.Refusal(policy.NotFound, "", "There is no such feed."))
	}
	page, err := list.Page(ctx)
	var listed []int
	for _, r := range page.Items {
		listed = append(listed, int(r.ID))
	}
	rows, rowsErr := s.Rows(ctx, listed)
	if err = apperr.First(err, rowsErr); err != nil {
		return "", err
	}
	address, updated := s.feedAddress(group.ID), group.CreatedAt
	feed := &feeds.AtomFeed{
		Xmlns: "http://www.w3.org/2005/Atom", Id: address, Title: group.Name, Subtitle: group.Description,
		Link:   &feeds.AtomLink{Href: address, Rel: "self"},
		Author: &feeds.AtomAuthor{AtomPerson: feeds.AtomPerson{Name: actor.Snapshot.System.SiteName}},
	}
	for _, id := range listed {
		if row := rows[id]; row != nil {
			feed.Entries, updated = append(feed.Entries, s.entryOf(row)), max(updated, row.CreatedAt)
		}
	}
	feed.Updated = updated.Text()
	return feeds.ToXML(feed)
}

// entryOf gives every entry content, which Atom demands of one without a link.
func (s *Service) entryOf(row *ent.Resource) *feeds.AtomEntry {
	entry := &feeds.AtomEntry{
		Id: s.PublicURL + "/#" + ids.Resource.Format(row.ID), Title: row.Title, Updated: row.CreatedAt.Text(),
		Content: &feeds.AtomContent{Type: "text", Content: row.Title},
	}
	if link, err := url.Parse(row.URL); err == nil && row.URL != "" {
		entry.Links = []feeds.AtomLink{{Href: link.String(), Rel: "alternate"}}
	}
	return entry
}
