package webhook

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strconv"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"bailiwick/ent"
	"bailiwick/internal/base/text"
)

// drainedBytes of an answer are read, so that its connection can be used again. None is kept.
const drainedBytes = 64 << 10

// outcome is what came of one attempt. problem is empty if the message arrived.
type outcome struct {
	row     *ent.Delivery
	status  int
	problem string
}

func (s *Service) send(ctx context.Context, hook *ent.Webhook, row *ent.Delivery) outcome {
	status, err := s.post(ctx, hook, row)
	// This wrapper repeats the address, which may hold a secret.
	if wrapped, isWrapped := errors.AsType[*url.Error](err); isWrapped {
		err = wrapped.Err
	}
	switch {
	case err != nil:
		return outcome{row, 0, text.Clip(text.Storable(err.Error()), 1000)}
	case status/100 == 3:
		return outcome{row, status, "the receiver answered with a redirect, which is not followed"}
	case status/100 != 2:
		return outcome{row, status, "the receiver answered with status " + strconv.Itoa(status)}
	}
	return outcome{row, status, ""}
}

func (s *Service) post(ctx context.Context, hook *ent.Webhook, row *ent.Delivery) (status int, err error) {
	var secret string
	if s.key.Open(sealedAs, hook.Secret, &secret) != nil {
		return 0, errors.New("the webhook's secret is sealed with a lost key; rotate it")
	}
	signer, err := standard.NewWebhook(secret)
	if err != nil {
		return 0, err
	}
	body, now := Payload(row), s.runner.Store.Clock.Now().Std()
	signature, signErr := signer.Sign(row.MessageID, now, body)
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, hook.URL, bytes.NewReader(body))
	if err = errors.Join(signErr, err); err != nil {
		return 0, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Bailiwick")
	request.Header.Set(standard.HeaderWebhookID, row.MessageID)
	request.Header.Set(standard.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standard.HeaderWebhookSignature, signature)
	response, err := s.client.Do(request)
	if err != nil {
		return 0, err
	}
	_, _ = io.CopyN(io.Discard, response.Body, drainedBytes)
	_ = response.Body.Close() // the status has told all
	return response.StatusCode, nil
}
