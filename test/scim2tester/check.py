"""Runs scim2-tester against the server at SCIM_URL with the token SCIM_TOKEN, and prints the results as JSON."""

import json
import os

from httpx2 import Client
from scim2_client.engines.httpx2 import SyncSCIMClient
from scim2_tester import check_server, filling

# The tester fills these with random text, where RFC 7643 asks for a language tag and a time zone.
VALID_VALUES = {"locale": ["en-GB", "nb-NO", "pt-BR"], "timezone": ["Europe/Oslo", "Asia/Tokyo", "America/Lima"]}
example_value = filling.get_random_example_value


def valid_value(context, path):
    values = VALID_VALUES.get(str(path))
    return context.random.choice(values) if values else example_value(context, path)


filling.get_random_example_value = valid_value

http = Client(base_url=os.environ["SCIM_URL"], headers={"Authorization": "Bearer " + os.environ["SCIM_TOKEN"]}, trust_env=False)
results = check_server(SyncSCIMClient(http), seed=1)
print(json.dumps([{"id": r.id, "status": r.status.name, "reason": r.reason} for r in results]))
