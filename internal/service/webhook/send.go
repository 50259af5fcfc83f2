package webhook

import (
	"bytes"
	"context"
	"errors"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strconv"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"bailiwick/ent"
	"bailiwick/internal/base/text"
	"bailiwick/internal/base/timestamp"
)

// drainedBytes of an answer are read, so that its connection can be used again. None is kept.
const drainedBytes = 64 << 10

// outcome is what came of one attempt. problem is empty if the message arrived.
type outcome struct {
	row     *ent.Delivery
	status  int
	problem string
}

// receiverIsDown reports whether the next message would fail too. Any other failure may be about this one alone.
func (o outcome) receiverIsDown() bool {
	return o.problem != "" && slices.Contains([]int{
		0, http.StatusGone, http.StatusTooManyRequests, http.StatusBadGateway, http.StatusServiceUnavailable, http.StatusGatewayTimeout,
	}, o.status)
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
	body, now := Payload(row), s.runner.Store.Clock.Now()
	signature, signErr := s.sign(hook.Secret, row.MessageID, now, body)
	if hook.PreviousSecretUntil > now {
		// A previous secret that is sealed with a lost key must not stop the new one.
		if previous, err := s.sign(hook.PreviousSecret, row.MessageID, now, body); err == nil {
			signature += " " + previous
		}
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, hook.URL, bytes.NewReader(body))
	if err = errors.Join(signErr, err); err != nil {
		return 0, err
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Bailiwick")
	request.Header.Set(standard.HeaderWebhookID, row.MessageID)
	request.Header.Set(standard.HeaderWebhookTimestamp, strconv.FormatInt(now.Std().Unix(), 10))
	request.Header.Set(standard.HeaderWebhookSignature, signature)
	response, err := s.client.Do(request)
	if err != nil {
		return 0, err
	}
	_, _ = io.CopyN(io.Discard, response.Body, drainedBytes)
	_ = response.Body.Close() // the status has told all
	return response.StatusCode, nil
}

func (s *Service) sign(sealedSecret, messageID string, now timestamp.Time, body []byte) (string, error) {
	var secret string
	if s.key.Open(sealedAs, sealedSecret, &secret) != nil {
		return "", errors.New("the webhook's secret is sealed with a lost key; rotate it")
	}
	signer, err := standard.NewWebhook(secret)
	if err != nil {
		return "", err
	}
	return signer.Sign(messageID, now.Std(), body)
}
