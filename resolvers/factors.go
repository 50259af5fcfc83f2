package resolvers

import (
	"context"

	"bailiwick/graph/model"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/service/account"
)

func (m mutation) AnswerChallenge(ctx context.Context, challenge, code string, cookie *bool) (*model.SignInPayload, error) {
	return m.signedIn(ctx, given(cookie))(m.Accounts.AnswerChallenge(ctx, actorOf(ctx), challenge, code, callOf(ctx).Origin))
}

func enrolled(added account.Enrolment, err error) (*model.SecondFactorPayload, error) {
	return &model.SecondFactorPayload{RecoveryCodes: added.RecoveryCodes}, err
}

func (m mutation) StartTotp(ctx context.Context) (*account.TOTPSetup, error) {
	return m.Accounts.StartTOTP(ctx, actorOf(ctx))
}

func (m mutation) ConfirmTotp(ctx context.Context, challenge, code string) (*model.SecondFactorPayload, error) {
	return enrolled(m.Accounts.ConfirmTOTP(ctx, actorOf(ctx), challenge, code))
}

func (m mutation) RegenerateRecoveryCodes(ctx context.Context) (*model.SecondFactorPayload, error) {
	return enrolled(m.Accounts.RegenerateRecoveryCodes(ctx, actorOf(ctx)))
}

func (m mutation) StartPasskeyRegistration(ctx context.Context) (*account.PasskeyChallenge, error) {
	return m.Accounts.StartPasskeyRegistration(ctx, actorOf(ctx))
}

func (m mutation) FinishPasskeyRegistration(
	ctx context.Context, challenge, name string, response rawjson.Value,
) (*model.SecondFactorPayload, error) {
	return enrolled(m.Accounts.FinishPasskeyRegistration(ctx, actorOf(ctx), challenge, name, response))
}

func (m mutation) StartPasskeySignIn(ctx context.Context) (*account.PasskeyChallenge, error) {
	return m.Accounts.StartPasskeySignIn(actorOf(ctx))
}

func (m mutation) SignInWithPasskey(
	ctx context.Context, challenge string, response rawjson.Value, remember, cookie *bool,
) (*model.SignInPayload, error) {
	return m.signedIn(ctx, given(cookie))(m.Accounts.SignInWithPasskey(ctx, actorOf(ctx), challenge,
		response, given(remember), callOf(ctx).Origin))
}

func (m mutation) RemoveSecondFactor(ctx context.Context, id string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.RemoveSecondFactor(ctx, actorOf(ctx), id))
}

func (m mutation) ResetSecondFactors(ctx context.Context, userID string) (*model.UserPayload, error) {
	return m.user(ctx)(m.Accounts.ResetSecondFactors(ctx, actorOf(ctx), userID))
}
