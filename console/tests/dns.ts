import { createSocket } from 'node:dgram';
import { once } from 'node:events';

/** A DNS server on loopback that answers with the TXT records in `records`, and knows no other name. */
export async function startDns() {
  const records = new Map<string, string>();
  const socket = createSocket('udp4').bind(0, '127.0.0.1').unref();
  socket.on('message', (query, from) => {
    const labels = [];
    let at = 12;
    for (let length; (length = query.readUInt8(at++)); at += length) labels.push(query.toString('ascii', at, at + length));
    const text = records.get(labels.join('.'));
    const header = [...query.subarray(0, 2), 0x85, text ? 0x80 : 0x83, 0, 1, 0, text ? 1 : 0, 0, 0, 0, 0];
    const question = query.subarray(12, at + 4);
    // The question's name, the type TXT, the class IN, no lifetime, and one text.
    const answer = text ? [0xc0, 12, 0, 16, 0, 1, 0, 0, 0, 0, 0, text.length + 1, text.length, ...Buffer.from(text)] : [];
    socket.send(Buffer.from([...header, ...question, ...answer]), from.port, from.address);
  });
  await once(socket, 'listening');
  return { records, flag: `--dns-resolver=127.0.0.1:${socket.address().port}` };
}
