import { isoTime, now } from './clock';
import { document, failure, relationshipTo, type Call, type DemoRoute, type Reply } from './jsonapi';

interface Posted {
  data: {
    attributes: { subject: string; message: string };
    relationships: { recipients: { data: { id: string }[] } };
  };
}

function createMessage(call: Call): Reply {
  const { university, viewer, body } = call;
  const { attributes, relationships } = (JSON.parse(body) as Posted).data;
  const recipients = relationships.recipients.data.map(({ id }) => id);
  if (!recipients.every((id) => university.users.has(id))) throw failure(404, 'Not Found', 'Recipient not found.');
  const { subject, message } = attributes;
  const id = university.messages
    .push({ sender: viewer.id, recipients, subject, message })
    .toString(16)
    .padStart(32, '0');
  const item = {
    type: 'messages',
    id,
    attributes: { subject, message, mkdate: isoTime(now()), 'is-read': false, priority: 'normal', tags: [] },
    relationships: {
      sender: relationshipTo('users', viewer.id),
      recipients: { data: recipients.map((each) => relationshipTo('users', each).data) },
    },
  };
  return { ...document(call, item), status: 201 };
}

export const MESSAGE_ROUTES: DemoRoute[] = [{ path: '/messages', method: 'POST', answer: createMessage }];
