package directory

import (
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
)

// PermissionInput sets one permission: Allowed for a flag, Level for a level permission.
type PermissionInput struct {
	Key     string
	Allowed *bool
	Level   *snapshot.Level
}

// readGrants checks a list of permissions against those that declared finds.
func (s *Service) readGrants(inputs []*PermissionInput, declared func(key string) (snapshot.Permission, bool)) (snapshot.Grants, error) {
	const field = "permissions"
	if err := s.Limits.IDs(field, len(inputs)); err != nil {
		return nil, err
	}
	grants := snapshot.Grants{}
	var problems error
	for i, in := range inputs {
		permission, known := declared(in.Key)
		_, repeated := grants[permission.Key]
		var problem error
		switch isFlag := permission.Kind == snapshot.FlagKind; {
		case !known:
			problem = policy.UnknownPermission(field, in.Key)
		case repeated:
			problem = apperr.Invalidf(field, "%s is listed twice.", in.Key)
		case isFlag && (in.Allowed == nil || in.Level != nil):
			problem = apperr.Invalidf(field, "%s is a flag: give allowed, and no level.", in.Key)
		case !isFlag && (in.Level == nil || in.Allowed != nil):
			problem = apperr.Invalidf(field, "%s has levels: give level, and not allowed.", in.Key)
		case !isFlag:
			grants[permission.Key] = *in.Level
		case *in.Allowed:
			grants[permission.Key] = snapshot.Set
		default:
			grants[permission.Key] = snapshot.None
		}
		problems = apperr.First(problems, apperr.At(problem, field, i))
	}
	if problems != nil {
		return nil, problems
	}
	return grants, nil
}
