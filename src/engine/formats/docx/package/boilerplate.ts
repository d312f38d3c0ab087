/** Fixed texts of the parts that we write. */

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** How the content type of a Word part begins. */
export const WORD_TYPES = 'application/vnd.openxmlformats-officedocument.wordprocessingml';

export const RELATIONSHIPS_TYPE = 'application/vnd.openxmlformats-package.relationships+xml';

/** The setting without which Word opens a file in Compatibility Mode. */
export const COMPATIBILITY =
  '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>';
