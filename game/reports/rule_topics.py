"""Where each check belongs in a rule book, and what it is about."""

from enum import StrEnum

from game.content.rules import Check


class Topic(StrEnum):
    WHO_GOES_IN = "Who goes in"
    PARKING = "Where to park"
    RADIO = "Reports and the radio"
    LEVEL_TWO = "Who goes to the staging area"
    AT_THE_AREA = "At the staging area"
    STAGING = "Running the staging area"
    COMMAND = "Command's part"
    OTHER = "Also in the guideline"
    WORDS = "Words and measures"


_SUBJECTS: dict[Topic, dict[Check, str]] = {
    Topic.WHO_GOES_IN: {
        Check.POSTURE: "Going in or staging",
        Check.REPORT_TO_COMMAND: "How an officer reports to Command",
        Check.PREPLAN_EXCEPTION: "A preplan may send a unit in",
        Check.CALL_UP: "An officer called up goes on foot",
    },
    Topic.PARKING: {
        Check.DIRECTION_OF_TRAVEL: "Staging in the direction of travel",
        Check.DISTANCE: "How far out to stage",
        Check.LAST_HYDRANT: "Keeping a hydrant ahead",
        Check.AT_HYDRANT: "Staging at a hydrant",
        Check.OUTSIDE_COMPLEX: "Staying out of a complex",
        Check.LAST_TURN: "Keeping the last turn ahead",
        Check.MAIN_ROAD: "Keeping off main roads",
        Check.OFF_ROAD: "Parking off the road",
        Check.OUTSIDE_SCENE: "Parking outside the operational area",
        Check.TRUCK_PLACE: "Leaving the front to the truck",
        Check.ACCESS: "Keeping the way open",
        Check.THREE_SIDES: "Seeing three sides",
        Check.TRUCK_REACH: "Spotting the truck",
        Check.WAY_OUT: "Keeping a way out",
        Check.SIDE: "Taking a side of the building",
    },
    Topic.RADIO: {
        Check.ARRIVAL_REPORT: "Reporting on scene",
        Check.APPROACH_CALL: "Announcing the approach",
        Check.COORDINATE: "Coordinating when two arrive together",
        Check.STAGED_REPORT: "The staged report",
        Check.SILENCE: "Staying off the air once staged",
        Check.NO_ASKING: "Not asking for an assignment",
        Check.FORGOTTEN: "Reminding Command when forgotten",
        Check.CRITICAL: "Reporting a critical need",
        Check.PREPLAN: "Pulling the preplan",
    },
    Topic.LEVEL_TWO: {
        Check.LEVEL_TWO_POSTURE: "Once there is a staging area",
        Check.HOLD_LEVEL_ONE: "Units already staged stay where they are",
        Check.BOX_CARD: "The box card fixes the area",
        Check.LEVEL_THREE: "Waiting in a nearby station",
    },
    Topic.AT_THE_AREA: {
        Check.CHECK_IN: "Checking in",
        Check.PASSPORT: "Handing in the passport",
        Check.LIGHTS_OFF: "Warning lights off",
        Check.OPTICOM_OFF: "Opticom off",
        Check.AREA_SILENCE: "Staying off the air at the area",
        Check.REMAIN: "Remaining in the area",
        Check.STAY_WITH_RIG: "The crew stays with the rig",
        Check.READY: "Being ready to move",
        Check.SWITCH_CHANNEL: "Switching channels when assigned",
        Check.CALL_WHEN_SENT: "Calling in when sent",
    },
    Topic.STAGING: {
        Check.MANAGER: "Who takes Staging when nobody is named",
        Check.MANAGER_REPORT: "Telling Command that you have Staging",
        Check.HAND_OVER: "Handing Staging over",
        Check.HAND_OVER_WHEN_SENT: "Handing over when your company is sent",
        Check.MANAGER_LIGHTS: "Staging's own lights stay on",
        Check.STAGING_CHANNEL: "Using the staging channel",
        Check.SEND_COMPANY: "Sending a company",
        Check.ADVISE_COMMAND: "Telling Command who was sent",
        Check.STATUS_REPORT: "Reporting what is available",
        Check.LOG: "Keeping a log",
        Check.POLICE: "Calling the police",
        Check.PARKING: "Parking the rigs in order",
        Check.WAY_IN: "Giving the way in",
        Check.REQUESTER: "Getting more units",
        Check.MINIMUMS: "Keeping minimums on hand",
        Check.EMS_STAGING: "A separate area for ambulances",
        Check.PARKING_SITE: "A site for emptied rigs",
        Check.RETURNING: "Checking returning companies",
    },
    Topic.COMMAND: {
        Check.NAME_AREA: "Naming a staging area",
        Check.DECLARE_AREA: "Announcing the area",
        Check.AREA_SITE: "Choosing a suitable site",
        Check.NAME_MANAGER: "Naming who runs it",
    },
}


def topic_of(check: Check) -> Topic:
    return next((topic for topic, subjects in _SUBJECTS.items() if check in subjects), Topic.OTHER)


def subject_of(check: Check) -> str:
    return _SUBJECTS.get(topic_of(check), {}).get(check, "")
