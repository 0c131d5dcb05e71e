const LONGEST_TEXT = 2900;

function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

function section(text: string): object {
  return { type: 'section', text: { type: 'plain_text', text: escaped(text).slice(0, LONGEST_TEXT), emoji: false } };
}

/** The body for a Slack incoming webhook. Names and errors are plain text, so they can neither mention nor link. */
export function slackMessage({ headline, detail, url }: { headline: string; detail: string; url: string }): object {
  return {
    text: escaped(headline),
    mrkdwn: false,
    blocks: [
      ...[headline, detail].map(section),
      { type: 'context', elements: [{ type: 'mrkdwn', text: `<${escaped(url)}|Open in Faultcast>`, verbatim: true }] },
    ],
  };
}
