package realmimport

import (
	"cmp"
	"context"
	"encoding/base32"

	"github.com/pquerna/otp"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/text"
	"bailiwick/internal/format/keycloak"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
)

var algorithms = map[string]otp.Algorithm{"SHA1": otp.AlgorithmSHA1, "SHA256": otp.AlgorithmSHA256, "SHA512": otp.AlgorithmSHA512}

func (r *run) takeCredentials(ctx context.Context, user *keycloak.User, into *directory.RealmUser) (err error) {
	thing := namedUser(user)
	// A password's strength is not judged, so above the basic clearance the first sign-in checks that.
	into.StrongEnoughFor = snapshot.BasicClearance
	switch {
	case user.ClearPassword != "":
		into.PasswordHash, err = r.hash(ctx, user)
	case user.PasswordHash == "":
		r.report.note("These have no password here. They need a reset link or a provider to sign in.", thing)
	default:
		if refused := password.CheckImported("hash", user.PasswordHash); refused != nil {
			r.report.note("Imported without their password, because its "+refused.Error(), thing)
		} else {
			into.PasswordHash = user.PasswordHash
		}
	}
	for _, unread := range user.Unread {
		r.report.note("Imported without "+unread+", because that cannot be used here.", thing)
	}
	for _, action := range user.RequiredActions {
		if action == keycloak.UpdatePassword {
			into.MustChangePassword = into.PasswordHash != ""
		} else {
			r.report.note("Imported without the "+named("required action", action)+", because there is none such here.", thing)
		}
	}
	if r.realm.VerifyEmail && user.Enabled && !user.EmailVerified && user.Email != "" {
		r.report.note("These can sign in here, though the realm would first have asked them to confirm their address.", thing)
	}
	apps := user.Authenticators
	into.AddFactors = func(edit *change.Edit) {
		for _, app := range apps {
			name := cmp.Or(r.fitting(thing, "authenticator app's label", app.Label, (*text.Checker).Line), "Authenticator app")
			account.ImportApp(edit, r.key, name, account.AuthenticatorApp{
				Seed: base32.StdEncoding.EncodeToString(app.Key), Digits: otp.Digits(app.Digits), Period: int64(app.Period),
				Algorithm: algorithms[app.Digest],
			})
		}
	}
	return err
}

func (r *run) hash(ctx context.Context, user *keycloak.User) (_ string, err error) {
	if r.options.DryRun {
		return password.NotHashed, nil
	}
	key := [2]string{user.Username, user.ClearPassword}
	if r.hashes[key] == "" {
		r.hashes[key], err = r.service.Hasher.Hash(ctx, user.ClearPassword)
	}
	return r.hashes[key], err
}
