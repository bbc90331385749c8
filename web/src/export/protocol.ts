// What wasm/bridge/tools/export.go answers. The choices are the tables of internal/present/report.

export interface FileFormat {
  name: string;
  title: string;
  file: string;
  mediaType: string;
}

export interface Target extends FileFormat {
  about: string;
  switches: { name: string; title: string }[];
}

export interface Omission {
  rule: string;
  label: string;
  line: number;
  reason: string;
}

export interface Exported {
  target: string;
  text: string;
  omitted: Omission[];
}

declare module '../engine/protocol.ts' {
  interface Extensions {
    'tools.exportChoices'(): { targets: [Target, ...Target[]]; reports: FileFormat[] };
    /** Null while the description has errors. */
    'tools.exportDescription'(target: string, switches: string[]): Exported | null;
    'tools.exportReport'(format: string): string;
  }
}
