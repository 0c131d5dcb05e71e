export interface Message {
  headline: string;
  details: string[];
  link: { label: string; url: string };
}

const LONGEST_TEXT = 2900;

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function section(text: string): object {
  return { type: 'section', text: { type: 'plain_text', text: escaped(text).slice(0, LONGEST_TEXT), emoji: false } };
}

/** The body for a Slack incoming webhook. Names and errors are plain text, so they can neither mention nor link. */
export function slackMessage({ headline, details, link }: Message): object {
  return {
    text: escaped(headline),
    mrkdwn: false,
    blocks: [
      ...[headline, ...details].map(section),
      { type: 'context', elements: [{ type: 'mrkdwn', text: `<${escaped(link.url)}|${link.label}>`, verbatim: true }] },
    ],
  };
}
