/**
 * Many buildings: finding them, running them within limits, and the folder that lets a run resume
 * or be shared out.
 */
package id.kokoh.adapters.batch;
