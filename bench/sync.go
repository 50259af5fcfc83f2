package main

import (
	"context"
	"fmt"
	"os"
	"strings"
	"time"

	"bailiwick/test/testkit"
)

const synchronised, syncedTeams = 10_000, 100

// sampleLDIF has people in teams, which are all in one more group.
func sampleLDIF() string {
	ldif := &strings.Builder{}
	entry := func(name, attributes string) {
		fmt.Fprintf(ldif, "dn: %s%s\n%s\n\n", name, testkit.SlapdBase, attributes)
	}
	entry("", "objectClass: domain\ndc: example")
	members := make([]string, syncedTeams)
	for i := range synchronised {
		name := fmt.Sprintf("uid=synced%d,", i)
		entry(name, fmt.Sprintf("objectClass: inetOrgPerson\ncn: Sample\ngivenName: Sample\nsn: Person\nmail: synced%d@corp.example.test", i))
		members[i%syncedTeams] += "\nmember: " + name + testkit.SlapdBase
	}
	teams := ""
	for i, team := range members {
		entry(fmt.Sprintf("cn=team%d,", i), "objectClass: groupOfNames"+team)
		teams += fmt.Sprintf("\nmember: cn=team%d,%s", i, testkit.SlapdBase)
	}
	entry("cn=staff,", "objectClass: groupOfNames"+teams)
	return ldif.String()
}

// measureSync synchronises with OpenLDAP twice: once to create the accounts, and once with nothing to do.
func (b *bench) measureSync(ctx context.Context) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	folder, err := os.MkdirTemp(b.folder, "slapd-")
	if err != nil {
		return err
	}
	slapd, server, err := testkit.PrepareSlapd(ctx, folder, sampleLDIF())
	if err == nil {
		err = server.Start()
	}
	if err != nil {
		return err
	}
	defer func() { _, _ = server.Process.Kill(), server.Wait() }() // it is killed, so it fails
	certificate, err := os.ReadFile(slapd.CAFile)
	if err != nil {
		return err
	}
	create := fmt.Sprintf(`mutation{createProvider(input:{name:"Directory",createUsers:true,trustEmail:true,caCertificate:%q,
		ldap:{url:%q,userBase:%[3]q,groupBase:%[3]q},mappings:[{from:"cn=staff,%[3]s",siteRoles:["author"]}]}){provider{id}}}`,
		certificate, slapd.TLS, testkit.SlapdBase)
	return onEachSite(func(ctx context.Context, program string, _ sample, flags []string) error {
		return serving(ctx, program, append(flags, "--provider-allow=127.0.0.1"), func(s *process) error { return syncTwice(ctx, s, create) })
	})(b, ctx)
}

func syncTwice(ctx context.Context, s *process, create string) error {
	var made struct {
		CreateProvider struct{ Provider struct{ ID string } }
	}
	root, err := s.signIn(ctx, "admin")
	if err == nil {
		err = s.ask(ctx, root, create, &made)
	}
	id := made.CreateProvider.Provider.ID
	for round := 0; round < 2 && err == nil; round++ {
		var data struct {
			SyncRuns []struct {
				State, Problem              string
				Created, Updated, Unchanged int
			}
		}
		before, began, slowest := s.resetPeak(), time.Now(), time.Duration(0)
		err = s.ask(ctx, root, fmt.Sprintf(`mutation{syncProvider(id:%q){state}}`, id), nil)
		for n := 0; err == nil && (data.SyncRuns == nil || data.SyncRuns[0].State == "RUNNING"); n++ {
			time.Sleep(50 * time.Millisecond)
			asked := time.Now()
			err = s.askWith(ctx, root, writeQuery, map[string]any{"id": "user_1", "phone": fmt.Sprint(round, n)}, nil)
			if slowest = max(slowest, time.Since(asked)); err == nil {
				err = s.ask(ctx, root, fmt.Sprintf(`{syncRuns(providerId:%q){state problem created updated unchanged}}`, id), &data)
			}
		}
		if err != nil {
			break
		}
		run := data.SyncRuns[0]
		if run.State != "DONE" {
			return fmt.Errorf("the synchronisation ended as %s: %s", run.State, run.Problem)
		}
		fmt.Printf("A synchronisation with %d created, %d updated and %d unchanged takes %.1f s and %d MB more. "+
			"The slowest write beside it takes %.0f ms.\n",
			run.Created, run.Updated, run.Unchanged, time.Since(began).Seconds(), s.megabytes("VmHWM")-before, milliseconds(slowest))
	}
	return err
}
