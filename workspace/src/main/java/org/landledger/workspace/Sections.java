package org.landledger.workspace;

import java.util.ArrayList;
import java.util.List;
import org.landledger.workspace.data.DataPages;
import org.landledger.workspace.explanation.ExplanationPage;
import org.landledger.workspace.factors.EditionPages;
import org.landledger.workspace.factors.FactorPages;
import org.landledger.workspace.factors.QuestionnairePages;
import org.landledger.workspace.factors.SetPages;
import org.landledger.workspace.findings.Accepting;
import org.landledger.workspace.findings.RunFindings;
import org.landledger.workspace.history.RevisionPage;
import org.landledger.workspace.history.TimelinePage;
import org.landledger.workspace.intake.Importing;
import org.landledger.workspace.intake.Inventories;
import org.landledger.workspace.intake.Replacing;
import org.landledger.workspace.land.LandPage;
import org.landledger.workspace.overview.OverviewPage;
import org.landledger.workspace.people.Assignments;
import org.landledger.workspace.people.Members;
import org.landledger.workspace.people.Tokens;
import org.landledger.workspace.proposals.ProposalList;
import org.landledger.workspace.proposals.Review;
import org.landledger.workspace.results.ResultsPage;
import org.landledger.workspace.services.Audit;
import org.landledger.workspace.services.ServiceStates;
import org.landledger.workspace.services.SetAside;
import org.landledger.workspace.session.Sessions;
import org.landledger.workspace.signin.SignIn;
import org.landledger.workspace.submissions.RecalculationPage;
import org.landledger.workspace.submissions.ReportPages;
import org.landledger.workspace.submissions.SubmissionPages;
import org.landledger.workspace.uncertainty.UncertaintyPage;
import org.landledger.workspace.web.Section;

/** The parts of the site. */
final class Sections {
    private Sections() {}

    static List<Section> all(Workspace.Host host, Sessions sessions) {
        List<Section> sections = new ArrayList<>();
        sections.add(new SignIn(sessions));
        sections.add(new Members());
        sections.add(new Assignments());
        sections.add(new Tokens());
        sections.add(new ServiceStates());
        sections.add(new Audit());
        sections.add(new SetAside());
        sections.add(new LandPage());
        sections.add(new UncertaintyPage());
        sections.add(new TimelinePage());
        sections.add(new RevisionPage());
        sections.add(new SubmissionPages());
        sections.add(new RecalculationPage());
        sections.add(new ReportPages());
        sections.add(new ProposalList());
        sections.add(new Review());
        sections.add(new Inventories());
        sections.add(new Replacing());
        sections.add(new Importing());
        sections.add(new RunFindings());
        sections.add(new Accepting());
        sections.add(new DataPages());
        sections.add(new FactorPages());
        sections.add(new SetPages());
        sections.add(new EditionPages());
        sections.add(new QuestionnairePages());
        sections.add(new OverviewPage());
        sections.add(new ResultsPage());
        sections.add(new ExplanationPage());
        return sections;
    }
}
