package apply

import (
	"context"
	"fmt"
	"strings"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/grouppath"
)

func (r *run) system(ctx context.Context, wanted *system) error {
	paths, needed := grouppath.New(r.actor), false
	present := describeSystem(r.actor, paths)
	in := directory.SystemSettingsInput{
		SiteName:                 fieldIfDiffers(&needed, wanted.SiteName, present.SiteName),
		RegistrationOpen:         fieldIfDiffers(&needed, wanted.RegistrationOpen, present.RegistrationOpen),
		RequireApproval:          fieldIfDiffers(&needed, wanted.RequireApproval, present.RequireApproval),
		ViewKeys:                 fieldIfDiffers(&needed, wanted.ViewKeys, present.ViewKeys),
		RequireEmailVerification: fieldIfDiffers(&needed, wanted.RequireEmailVerification, present.RequireEmailVerification),
		BasePasswordStrength:     fieldIfDiffers(&needed, wanted.BasePasswordStrength, present.BasePasswordStrength),
	}
	if differs(wanted.DefaultGroup, present.DefaultGroup) {
		id, err := paths.Existing(*wanted.DefaultGroup)
		if err != nil {
			return err
		}
		in.DefaultGroupID, needed = graphql.OmittableOf(new(ids.Group.Format(id))), true
	}
	if differs(wanted.DefaultProfile, present.DefaultProfile) {
		id, err := r.profileID(*wanted.DefaultProfile)
		if err != nil {
			return err
		}
		in.DefaultProfileID, needed = graphql.OmittableOf(id), true
	}
	if err := r.signInPolicy(ctx, 0, wanted.SecondFactor, wanted.ProviderOnly); err != nil || !needed {
		return err
	}
	return r.track(r.directory.UpdateSystemSettings(ctx, r.actor, in))
}

// profileID returns nil for no name.
func (r *run) profileID(name string) (*string, error) {
	if strings.TrimSpace(name) == "" {
		return nil, nil
	}
	for _, p := range r.actor.Profiles(false) {
		if text.Fold(p.Name) == text.Fold(name) {
			return new(ids.Profile.Format(p.ID)), nil
		}
	}
	return nil, policy.Refusal(policy.NotFound, "", fmt.Sprintf("There is no profile %.100q.", name))
}

func protectionsDiffer(wanted, present []snapshot.Protection) bool {
	return wanted != nil && (present == nil || snapshot.ProtectionsOf(wanted) != snapshot.ProtectionsOf(present))
}

func (r *run) protections(ctx context.Context, wanted *protections) error {
	present, needed := describeProtections(r.actor), false
	if present == nil {
		present = &protections{}
	}
	in := directory.ProtectionSettingsInput{AutoProtect: fieldIfDiffers(&needed, wanted.AutoProtect, present.AutoProtect)}
	if protectionsDiffer(wanted.DefaultProtections, present.DefaultProtections) {
		in.DefaultProtections, needed = graphql.OmittableOf(wanted.DefaultProtections), true
	}
	if protectionsDiffer(wanted.DefaultBypasses, present.DefaultBypasses) {
		in.DefaultBypasses, needed = graphql.OmittableOf(wanted.DefaultBypasses), true
	}
	if !needed {
		return nil
	}
	return r.track(r.directory.UpdateProtectionSettings(ctx, r.actor, in))
}
