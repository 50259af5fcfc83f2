package mail

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"strings"
	"time"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/limits"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
	"bailiwick/internal/store/secrets"
)

const sealedAs = "mail"

// Person is whom a mail is about.
type Person struct {
	ID                        int
	Login, DisplayName, Email string
}

// Notice is a mail to write.
type Notice struct {
	Kind  Kind
	About Person
	// To, if set, is where it goes in place of the person's own address.
	To string
	// Link, if set, adds a one-time link for the person, bound to the address that it is sent to.
	Link *credential.Purpose
	// Secret, if set, is that of Link, and has been stored elsewhere.
	Secret string
	// GroupName is set in mail about joining a group.
	GroupName string
}

// Message is a finished mail. It keeps its id and date across attempts, so that a receiver can tell
// a repeat.
type Message struct {
	ID, To, Subject, Body string
	Date                  timestamp.Time
}

// Outbox queues mail in the transaction that gives rise to it.
type Outbox struct {
	Runner    change.Runner
	Limits    limits.Limits
	Key       *secrets.Key
	PublicURL string
	Sender    Sender
	// Queued wakes this node's sender. It has room for one signal.
	Queued chan struct{}
}

// CountRequest counts a mail that one user asks for about another, and is RATE_LIMITED past a handful, so
// that nobody can flood an inbox. askedBy is zero for an anonymous caller.
func CountRequest(ctx context.Context, tx *db.Tx, aboutID, askedBy int) error {
	key := fmt.Sprint("mail about ", ids.User.Ref(aboutID), " asked for by ", askedBy)
	return credential.CountAttempt(ctx, tx, credential.Throttle{Key: key, Limit: 5, Window: 15 * time.Minute})
}

// Queue writes a mail to the outbox, unless there is no address to send it to.
func (o *Outbox) Queue(ctx context.Context, tx *db.Tx, notice Notice) error {
	if notice.To = cmp.Or(notice.To, notice.About.Email); notice.To == "" {
		return nil
	}
	t, err := loadTemplate(ctx, tx.Client, notice.Kind)
	secret := notice.Secret
	if err == nil && notice.Link != nil && secret == "" {
		secret, err = notice.Link.Issue(ctx, tx, notice.About.ID, notice.To)
	}
	if err != nil {
		return err
	}
	m := o.compose(t, tx.Snapshot().System, notice, secret)
	m.ID, m.Date = rand.Text(), tx.Now
	// Mail to a staged user waits until they are published, and the sender next looks.
	if tx.Snapshot().User(notice.About.ID) != nil {
		tx.AfterCommit(o.wakeSender)
	}
	return addLetter(ctx, tx, notice.About.ID, o.Key.Seal(sealedAs, m))
}

// addLetter takes the mail sealed, so that a node without the key can finish a staged change.
var addLetter = db.Deferrable("add letter", func(ctx context.Context, tx *db.Tx, userIDs []int, sealed string) (err error) {
	for i := 0; i < len(userIDs) && err == nil; i++ {
		err = tx.Letter.Create().SetUserID(userIDs[i]).SetContent(sealed).SetCreatedAt(tx.Now).SetDueAt(tx.Now).Exec(ctx)
	}
	return err
})

func (o *Outbox) wakeSender() {
	select {
	case o.Queued <- struct{}{}:
	default:
	}
}

func (o *Outbox) compose(t *Template, system snapshot.System, notice Notice, secret string) Message {
	values := map[string]string{
		"siteName": system.SiteName, "siteUrl": o.PublicURL + "/",
		"login": notice.About.Login, "displayName": notice.About.DisplayName, "email": notice.About.Email, "groupName": notice.GroupName,
		"inviterName": notice.About.DisplayName,
	}
	m := Message{To: notice.To, Subject: strings.Join(strings.Fields(fill(t.Subject, values)), " "), Body: fill(t.Body, values) + "\n"}
	if link := notice.Link; link != nil {
		m.Body += "\n" + link.Prompt + "\n\n" + o.PublicURL + link.Page + "?token=" + secret + "\n"
	}
	return m
}
