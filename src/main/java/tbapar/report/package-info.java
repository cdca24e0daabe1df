/** Self-contained HTML pages: a plan, and a study's report. May import the public packages, and nothing of the engine. */
package tbapar.report;
