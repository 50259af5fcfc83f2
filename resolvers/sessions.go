package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/base/text"
	"bailiwick/internal/service/account"
)

func (m mutation) SignIn(ctx context.Context, input account.SignInInput) (*model.SignInPayload, error) {
	return m.signedIn(ctx, given(input.Cookie))(m.Accounts.SignIn(ctx, actorOf(ctx), input, callOf(ctx).Origin))
}

func (m mutation) signedIn(ctx context.Context, cookie bool) func(account.Session, error) (*model.SignInPayload, error) {
	return func(session account.Session, err error) (*model.SignInPayload, error) {
		result := &model.SignInPayload{Outcome: model.SignInOutcomeSignedIn, ExpiresAt: &session.ExpiresAt}
		switch {
		case err != nil:
			return nil, err
		case session.Challenge != "":
			result.Outcome, result.Challenge = model.SignInOutcomeSecondFactorRequired, &session.Challenge
			return result, nil
		case session.Actor.User.MustChangePassword:
			result.Outcome = model.SignInOutcomePasswordChangeRequired
		case session.Actor.MustSetUpSecondFactor():
			result.Outcome = model.SignInOutcomeSecondFactorSetupRequired
		}
		if result.Viewer = (&model.RequestView{Services: m.Services, Actor: session.Actor}).Viewer(); cookie {
			callOf(ctx).Cookie = &session
		} else {
			result.Token, result.DeviceToken = &session.Secret, text.Optional(session.DeviceToken)
		}
		return result, nil
	}
}

func (m mutation) Reauthenticate(ctx context.Context, password, code *string) (*model.Done, error) {
	return m.done(ctx)(m.Accounts.Reauthenticate(ctx, actorOf(ctx), password, code, callOf(ctx).Origin))
}

func (m mutation) SignOut(ctx context.Context, everywhere *bool) (*model.Done, error) {
	result, err := m.Accounts.SignOut(ctx, actorOf(ctx), given(everywhere))
	if err == nil {
		callOf(ctx).SignedOut = true
		err = m.Accounts.SignOutImpersonator(ctx, callOf(ctx).Sent)
	}
	return m.done(ctx)(result, err)
}

func (q query) EndedSession(ctx context.Context) (*account.EndedSession, error) {
	return q.Accounts.EndedSession(ctx, actorOf(ctx), callOf(ctx).Sent)
}

func (m mutation) RevokeSession(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, id)(m.Accounts.RevokeSession(ctx, actorOf(ctx), id))
}

func (m mutation) ChangePassword(ctx context.Context, currentPassword, newPassword string) (*model.Done, error) {
	return m.done(ctx)(m.Accounts.ChangePassword(ctx, actorOf(ctx), currentPassword, newPassword, callOf(ctx).Origin))
}

func (m mutation) SetUserPassword(ctx context.Context, userID, password string, mustChange *bool) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.SetUserPassword(ctx, actorOf(ctx), userID, password, given(mustChange)))
}

func (m mutation) apiToken(ctx context.Context) func(account.IssuedToken, error) (*model.APITokenPayload, error) {
	return func(issued account.IssuedToken, err error) (*model.APITokenPayload, error) {
		return payload(ctx, m, func(view *model.RequestView, _ int) *model.APITokenPayload {
			return &model.APITokenPayload{Token: issued.Secret, APIToken: view.APIToken(issued.Row)}
		})(issued.Result, err)
	}
}

func (m mutation) CreateAPIToken(ctx context.Context, input account.CreateAPITokenInput) (*model.APITokenPayload, error) {
	return m.apiToken(ctx)(m.Accounts.CreateAPIToken(ctx, actorOf(ctx), input))
}

func (m mutation) RotateAPIToken(ctx context.Context, id string) (*model.APITokenPayload, error) {
	return m.apiToken(ctx)(m.Accounts.RotateAPIToken(ctx, actorOf(ctx), id))
}

func (m mutation) RevokeAPIToken(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, id)(m.Accounts.RevokeAPIToken(ctx, actorOf(ctx), id))
}
