package org.landledger.jobs;

import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;
import org.landledger.events.Job;
import org.landledger.events.JobAnswer;
import org.landledger.events.Service;
import org.landledger.methods.calculation.Calculator;
import org.landledger.platform.messaging.Outages;
import org.landledger.platform.messaging.Outbox;
import org.landledger.revisions.block.MissingBlocksException;

/** Reports a job that breaks down. It gives no answer while Kafka, the database or the inputs are away: the job is then sent again. */
@Singleton
final class Attempts {
    private static final Logger LOG = Logger.getLogger(Attempts.class);

    private final Calculator calculator;
    private final Outbox outbox;

    Attempts(Calculator calculator, Outbox outbox) {
        this.calculator = calculator;
        this.outbox = outbox;
    }

    void make(Job job, String what, Runnable work) {
        make(List.of(job), what, work);
    }

    /** For work that serves several jobs, and so fails them all. */
    void make(List<? extends Job> jobs, String what, Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError e) {
            String why = ": it ran out of memory. Give it a larger heap, or fewer LANDLEDGER_JOB_THREADS.";
            jobs.forEach(job -> fail(job, what + why, e));
        } catch (RuntimeException | StackOverflowError e) {
            // Blocks go missing under a job only if the database is wiped.
            if (Outages.explain(e) || e instanceof MissingBlocksException) {
                jobs.forEach(job -> LOG.warnf("Job %s is left until it is sent again: %s", job.inputHash(), e));
            } else {
                jobs.forEach(job -> fail(job, what + ": " + e, e));
            }
        }
    }

    private void fail(Job job, String whatAndWhy, Throwable cause) {
        LOG.errorf(cause, "Job %s failed", job.inputHash());
        String reason = "The %s calculator failed on %s".formatted(calculator.id(), whatAndWhy);
        outbox.send(Service.REPORTING, new JobAnswer.JobFailed(job.inputHash(), reason));
    }
}
