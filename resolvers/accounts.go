package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/external/captcha"
	"bailiwick/internal/service/account"
	"bailiwick/internal/service/directory"
	"bailiwick/internal/service/password"
)

func (q query) PasswordStrength(
	ctx context.Context, candidate string, login *string, clearance *int, token *string,
) (*password.Strength, error) {
	if token != nil {
		return q.Accounts.PasswordStrengthForLink(ctx, actorOf(ctx), candidate, *token)
	}
	return q.Accounts.PasswordStrength(ctx, actorOf(ctx), candidate, login, clearance)
}

func (q query) MailedLink(ctx context.Context, token string) (*account.MailedLink, error) {
	return q.Accounts.MailedLink(ctx, actorOf(ctx), token)
}

func (q query) Captcha(ctx context.Context) (*captcha.Challenge, error) {
	if err := actorOf(ctx).AdmitRead(); err != nil {
		return nil, err
	}
	return q.Accounts.Captcha.Challenge(actorOf(ctx).Now)
}

func (m mutation) Register(ctx context.Context, input account.RegisterInput) (*model.Done, error) {
	return &model.Done{Ok: true}, m.Accounts.Register(ctx, actorOf(ctx), input, callOf(ctx).Origin)
}

func (m mutation) VerifyEmail(ctx context.Context, token string) (*model.Done, error) {
	return &model.Done{Ok: true}, m.Accounts.VerifyEmail(ctx, actorOf(ctx), token)
}

func (m mutation) ResendVerification(ctx context.Context, email string) (*model.Done, error) {
	return &model.Done{Ok: true}, m.Accounts.ResendVerification(ctx, actorOf(ctx), email, callOf(ctx).Origin)
}

func (m mutation) CancelEmailChange(ctx context.Context, userID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.CancelEmailChange(ctx, actorOf(ctx), userID))
}

func (m mutation) ApproveUser(ctx context.Context, id string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.ApproveUser(ctx, actorOf(ctx), id))
}

func (m mutation) RejectUser(ctx context.Context, id string) (*model.DeletedPayload, error) {
	return m.deleted(ctx, "")(m.Directory.RejectUser(ctx, actorOf(ctx), id))
}

func (m mutation) RequestPasswordReset(ctx context.Context, login string) (*model.Done, error) {
	return &model.Done{Ok: true}, m.Accounts.RequestPasswordReset(ctx, actorOf(ctx), login, callOf(ctx).Origin)
}

func (m mutation) SendPasswordReset(ctx context.Context, userID string) (*model.Done, error) {
	return m.done(ctx)(m.Accounts.SendPasswordReset(ctx, actorOf(ctx), userID))
}

func (m mutation) ResetPassword(ctx context.Context, token, newPassword string) (*model.Done, error) {
	return &model.Done{Ok: true}, m.Accounts.ResetPassword(ctx, actorOf(ctx), token, newPassword)
}

func (m mutation) Impersonate(ctx context.Context, userID, reason string, cookie *bool) (*model.SignInPayload, error) {
	return m.signedIn(ctx, given(cookie))(m.Accounts.Impersonate(ctx, actorOf(ctx), userID, reason))
}

func (m mutation) StopImpersonating(ctx context.Context) (*model.Done, error) {
	call := callOf(ctx)
	own, err := m.Accounts.StopImpersonating(ctx, call.Actor, call.Sent)
	if err != nil {
		return nil, err
	}
	call.Cookie, call.SignedOut = own, true
	return &model.Done{Ok: true}, nil
}

func (m mutation) SetUserClearance(ctx context.Context, userID string, input directory.ClearanceInput) (*model.UserPayload, error) {
	return m.user(ctx)(m.Directory.SetUserClearance(ctx, actorOf(ctx), userID, input))
}

func (m mutation) FinishProviderSignIn(ctx context.Context, code string) (*model.SignInPayload, error) {
	return m.signedIn(ctx, false)(m.Accounts.FinishProviderSignIn(ctx, actorOf(ctx), code, callOf(ctx).Origin))
}

func (m mutation) LinkIdentity(ctx context.Context, provider, login, secret string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.LinkIdentity(ctx, actorOf(ctx), provider, login, secret, callOf(ctx).Origin))
}

func (m mutation) UnlinkIdentity(ctx context.Context, id string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.UnlinkIdentity(ctx, actorOf(ctx), id))
}
