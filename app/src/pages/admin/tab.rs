//! The admin's pages as the navigation knows them.

use locales::t;

/// One of the admin's main pages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tab {
    Overview,
    Members,
    Invites,
    Groups,
    Apps,
    Look,
    Advanced,
    Log,
    Handles,
    Issuers,
    Partners,
    Blocked,
}

impl Tab {
    /// The pages in the row of tabs.
    pub const MAIN: [Self; 7] = [
        Self::Overview,
        Self::Members,
        Self::Invites,
        Self::Groups,
        Self::Apps,
        Self::Look,
        Self::Advanced,
    ];

    /// The pages that the Advanced page lists.
    pub const ADVANCED: [Self; 5] =
        [Self::Log, Self::Issuers, Self::Partners, Self::Blocked, Self::Handles];

    pub const fn path(self) -> &'static str {
        match self {
            Self::Overview => "/admin",
            Self::Members => "/admin/members",
            Self::Invites => "/admin/invites",
            Self::Groups => "/admin/groups",
            Self::Apps => "/admin/clients",
            Self::Look => "/admin/look",
            Self::Advanced => "/admin/advanced",
            Self::Log => "/admin/log",
            Self::Handles => "/admin/handles",
            Self::Issuers => "/admin/issuers",
            Self::Partners => "/admin/partners",
            Self::Blocked => "/admin/blocked",
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::Overview => t!("admin-overview"),
            Self::Members => t!("admin-members"),
            Self::Invites => t!("admin-invites"),
            Self::Groups => t!("admin-groups"),
            Self::Apps => t!("admin-apps"),
            Self::Look => t!("admin-look"),
            Self::Advanced => t!("admin-advanced"),
            Self::Log => t!("admin-log"),
            Self::Handles => t!("admin-handles"),
            Self::Issuers => t!("admin-issuers"),
            Self::Partners => t!("admin-partners"),
            Self::Blocked => t!("admin-blocked"),
        }
    }

    /// Returns the line that says what the page is for.
    pub fn lead(self) -> String {
        match self {
            Self::Overview => t!("admin-overview-lead"),
            Self::Members => t!("admin-members-lead"),
            Self::Invites => t!("admin-invites-lead"),
            Self::Groups => t!("admin-groups-lead"),
            Self::Apps => t!("admin-apps-lead"),
            Self::Look => t!("admin-look-lead"),
            Self::Advanced => t!("admin-advanced-lead"),
            Self::Log => t!("admin-log-lead"),
            Self::Handles => t!("admin-handles-lead"),
            Self::Issuers => t!("admin-issuers-lead"),
            Self::Partners => t!("admin-partners-lead"),
            Self::Blocked => t!("admin-blocked-lead"),
        }
    }

    /// Returns the place in the manual that explains the page.
    pub fn manual(self) -> &'static str {
        match self {
            Self::Overview | Self::Advanced => "admin",
            Self::Members => "admin#members",
            Self::Invites => "admin#invites",
            Self::Groups => "admin#groups",
            Self::Apps => "apps",
            Self::Look => "admin#name-and-logo",
            Self::Log => "admin#the-log",
            Self::Handles => "apps#reserved-handles",
            Self::Issuers => "connect#upstream-providers",
            Self::Partners => "admin#partner-providers",
            Self::Blocked => "admin#blocked-sites",
        }
    }

    /// Returns the tab that lists this page, if it is not a tab itself.
    pub fn parent(self) -> Option<Self> {
        Self::ADVANCED.contains(&self).then_some(Self::Advanced)
    }

    /// Returns whether the page's forms grant access, which takes a recent login.
    pub fn needs_recent_login(self) -> bool {
        !matches!(self, Self::Overview | Self::Look | Self::Advanced | Self::Log)
    }
}
