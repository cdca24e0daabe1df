/** Keeps users' text as text in messages and files, for every package that writes them. Imports nothing of ours. */
package tbapar.text;
