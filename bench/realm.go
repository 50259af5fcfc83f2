package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/google/uuid"

	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/base/sliceutil"
)

type object = map[string]any

// measureRealm imports the same people into two new installations, from a spreadsheet and from a Keycloak export.
func (b *bench) measureRealm(ctx context.Context) error {
	directory, spreadsheet, export := b.sites[0].directory, filepath.Join(b.folder, "users.csv"), filepath.Join(b.folder, "realm")
	if err := errors.Join(os.WriteFile(spreadsheet, newUsersCSV(directory, "new"), 0o600), writeRealm(directory, export)); err != nil {
		return err
	}
	var ratio, heaviest float64
	for _, at := range b.sites {
		baseline, err := b.timeCommand(ctx, at, "move in from a spreadsheet", "import", "users", spreadsheet, "--create-groups")
		if err != nil {
			return err
		}
		realm, err := b.timeCommand(ctx, at, "move in from Keycloak", "import", "keycloak", export)
		if err != nil {
			return err
		}
		ratio, heaviest = max(ratio, realm.Seconds/baseline.Seconds), max(heaviest, float64(realm.PeakMB))
		b.report.Transfers = append(b.report.Transfers, baseline, realm)
	}
	b.report.results = append(b.report.results, result{"realmVsSpreadsheet", ratio, atMost, 1.5}, result{"realmPeakMB", heaviest, atMost, 400})
	return nil
}

// timeCommand runs an import in a new installation on the same kind of database as like.
func (b *bench) timeCommand(ctx context.Context, like *site, work string, args ...string) (transfer, error) {
	t := transfer{Work: work, Name: like.name, Rows: len(b.sites[0].directory.people)}
	at, err := b.newSite(ctx, like.name, like.url != "")
	if err == nil {
		err = serving(ctx, b.program, at.flags, func(*process) error { return nil })
	}
	if err != nil {
		return t, err
	}
	var output bytes.Buffer
	command := &process{process: exec.CommandContext(ctx, b.program, slices.Concat(args, at.flags)...)}
	command.process.Stdout, command.process.Stderr = &output, os.Stderr
	began, databaseBefore := time.Now(), processorTime(b.cluster.PID())
	if err := command.process.Start(); err != nil {
		return t, err
	}
	ended := make(chan error)
	go func() { ended <- command.process.Wait() }()
	// The peak that a process reports at its end includes its parent's, so this watches it.
	for running := true; running; {
		select {
		case err = <-ended:
			running = false
		case <-time.After(pollPause):
			t.PeakMB = max(t.PeakMB, command.megabytes("VmHWM"))
		}
	}
	state := command.process.ProcessState
	t.Seconds, t.ServerCPU = time.Since(began).Seconds(), (state.UserTime() + state.SystemTime()).Seconds()
	t.DatabaseCPU = (processorTime(b.cluster.PID()) - databaseBefore).Seconds()
	if report := output.String(); err != nil || !strings.Contains(report, fmt.Sprintf(" %d created", t.Rows)) {
		return t, fmt.Errorf("%s: %w\n%s", work, cmp.Or(err, errors.New("some users are missing")), report[max(len(report)-500, 0):])
	}
	return t, nil
}

// writeRealm writes what newUsersCSV has as Keycloak would, 50 users to a file. Each user also has an id, a password, an
// attribute and the realm's default roles, and every tenth an authenticator app.
func writeRealm(directory sample, folder string) error {
	write := func(name string, content object) error {
		content["realm"] = "sample"
		encoded, err := json.MarshalIndent(content, "", "  ")
		return errors.Join(err, os.MkdirAll(folder, 0o700), os.WriteFile(filepath.Join(folder, "sample-"+name+".json"), encoded, 0o600))
	}
	paths := directory.groupPaths()
	var group func(int) object
	group = func(i int) object {
		below := sliceutil.Map(directory.children[i], group)
		return object{"id": uuid.NewString(), "name": groupName(i), "path": "/" + paths[i], "subGroups": below}
	}
	err := write("realm", object{"groups": []object{group(0)}, "roles": object{"realm": []object{
		{"name": "author"}, {"name": "offline_access"}, {"name": "uma_authorization"},
		{"name": "default-roles-sample", "composites": object{"realm": []string{"offline_access", "uma_authorization"}}},
	}}})
	const usersPerFile = 50
	for first := 0; first < len(directory.people) && err == nil; first += usersPerFile {
		var users []object
		for i := first; i < min(first+usersPerFile, len(directory.people)); i++ {
			users = append(users, realmUser(directory, i, paths))
		}
		err = write(fmt.Sprint("users-", first/usersPerFile), object{"users": users})
	}
	return err
}

func realmUser(directory sample, i int, paths []string) object {
	random := func(size int) string {
		raw := make([]byte, size)
		rand.Read(raw)
		return base64.StdEncoding.EncodeToString(raw)
	}
	credential := func(kind string, secret, parameters object) object {
		return object{
			"id": uuid.NewString(), "type": kind, "createdDate": time.Now().UnixMilli(),
			"secretData": string(rawjson.Of(secret)), "credentialData": string(rawjson.Of(parameters)),
		}
	}
	credentials := []object{credential("password", object{"value": random(32), "salt": random(16)}, object{
		"algorithm": "argon2", "hashIterations": 5, "additionalParameters": map[string][]string{
			"hashLength": {"32"}, "memory": {"7168"}, "type": {"id"}, "version": {"1.3"}, "parallelism": {"1"},
		},
	})}
	if i%10 == 0 {
		credentials = append(credentials,
			credential("otp", object{"value": random(15)}, object{"subType": "totp", "digits": 6, "period": 30, "algorithm": "HmacSHA1"}))
	}
	person, roles := directory.people[i], []string{"default-roles-sample"}
	if i%4 == 0 {
		roles = append(roles, "author")
	}
	return object{
		"id": uuid.NewString(), "username": person.Login + ".new", "email": "new." + person.Email, "emailVerified": true, "enabled": true,
		"firstName": person.FirstName, "lastName": person.LastName, "createdTimestamp": time.Now().UnixMilli(), "totp": i%10 == 0,
		"attributes": map[string][]string{
			"phoneNumber": {fmt.Sprintf("+47 %08d", i)}, "zoneinfo": {"Europe/Oslo"}, "employeeNumber": {fmt.Sprint(i)},
		},
		"credentials": credentials, "disableableCredentialTypes": []string{}, "requiredActions": []string{}, "notBefore": 0, "realmRoles": roles,
		"groups": sliceutil.Map(directory.groups[i], func(group int) string { return "/" + paths[group] }),
	}
}
